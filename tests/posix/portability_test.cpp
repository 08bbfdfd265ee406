// What keeps the code portable, checked in the source and in what is built from it.
#include <gmock/gmock.h>

#include <filesystem>
#include <iterator>
#include <set>
#include <sstream>

#include "posix/helper_process.h"
#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {
namespace {

namespace fs = std::filesystem;

// All are in POSIX.1-2024, but for ioctl, which alone can give a session a terminal on most hosts,
// and the process list's getdents64.
constexpr char kAllowedCalls[] =
    "_Fork _exit access chdir clock_gettime close dup2 execve fcntl fork getegid getenv geteuid "
    "getgid getpgid getpid getppid getrlimit getsid getuid kill memchr memcmp memcpy memmove "
    "memset mmap mprotect munmap nanosleep open pipe poll pselect pthread_setcancelstate "
    "pthread_sigmask read readlink sched_yield setpgid setsid sigaction sigaddset sigemptyset "
    "sigismember "
    "sigpending sigwait strerror strlen tcdrain tcgetattr tcgetpgrp tcgetsid tcsetattr tcsetpgrp "
    "ttyname_r waitid write ioctl getdents64";

std::set<std::string> WordsOf(const std::string& text) {
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

// Names that begin with two underscores are the compiler's, or what libc's macros expand to.
std::set<std::string> CallsBeyondPosix(const std::string& library) {
  const Outcome listed =
      RunProgram({.argv = {"nm", "-Du", "-j", "--without-symbol-versions", library}});
  EXPECT_EQ(listed.status, 0) << listed.err;
  std::set<std::string> calls = WordsOf(listed.out);
  std::erase_if(calls, [allowed = WordsOf(kAllowedCalls)](const std::string& name) {
    return allowed.contains(name) || name.starts_with("__") || name.starts_with("_ITM_");
  });
  return calls;
}

TEST(Portability, OnlyTheLinuxBackEndGoesBeyondPosix) {
  const std::string library = GNO_BIN_DIR "/../lib/libgno.so";
  const std::string code = RunProgram({.argv = {"objdump", "-d", library}}).out;
  const bool traps = code.find("\tsyscall") != code.npos || code.find("\tsvc") != code.npos;
  EXPECT_EQ(traps, posix::HelpersAreAvailable());
  if (posix::HelpersAreAvailable()) {
    EXPECT_THAT(CallsBeyondPosix(library), testing::Contains("clone"));
  } else {
    EXPECT_THAT(CallsBeyondPosix(library), testing::IsEmpty());
  }
}

TEST(Portability, NothingButABackEndNamesAHost) {
  const fs::path root = GNO_SOURCE_DIR;
  std::vector<fs::path> files(fs::recursive_directory_iterator(root / "gno"), {});
  files.insert(files.end(), fs::directory_iterator(root / "posix"), {});
  std::erase_if(files, [](const fs::path& file) {
    return file.extension() != ".h" && file.extension() != ".cpp";
  });
  ASSERT_GT(files.size(), 100);
  for (const fs::path& file : files) {
    const std::string text = ReadFile(file);
    for (const char* mark : {"posix/linux/", "posix/portable/", "posix/process_list/", "<linux/",
                             "<sys/syscall.h>", "__linux__", "__APPLE__", "\"/proc/"}) {
      EXPECT_EQ(text.find(mark), text.npos) << file << " has " << mark;
    }
  }
}

}  // namespace
}  // namespace gno::test
