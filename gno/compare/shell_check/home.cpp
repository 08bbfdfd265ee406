#include "gno/compare/shell_check/home.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "absl/strings/ascii.h"
#include "gno/compare/shell_check/probe.h"
#include "posix/environment.h"
#include "posix/executable.h"
#include "posix/fd.h"

namespace gno::compare::shell_check {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kWithheld[] = {
    "HOME=",  "TERM=",     "PATH=",           "ENV=",          "BASH_ENV=", "ZDOTDIR=",
    "XDG_",   "HISTFILE=", "PROMPT_COMMAND=", "INPUTRC=",      "EDITRC=",   "TMOUT=",
    "LINES=", "COLUMNS=",  "IGNOREEOF=",      "LSAN_OPTIONS=", "GNO_TRACE="};

// The path is typed unquoted, and is part of a socket's address.
std::string TemporaryDirectory() {
  constexpr size_t kLongest = 40;
  const char* const setting = std::getenv("TMPDIR");
  const std::string chosen = setting != nullptr ? setting : "";
  const bool is_plain = std::all_of(chosen.begin(), chosen.end(), [](char letter) {
    return absl::ascii_isalnum(static_cast<unsigned char>(letter)) || letter == '/' ||
           letter == '.' || letter == '_' || letter == '-';
  });
  return chosen.starts_with('/') && is_plain && chosen.size() <= kLongest ? chosen : "/tmp";
}

posix::Status WriteFile(const std::string& path, std::string_view bytes) {
  const auto file = posix::Open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL);
  return file.ok() ? posix::WriteAll(file->get(), bytes) : file.status();
}

}  // namespace

Home::~Home() {
  std::error_code ignored;  // Nobody is left to tell.
  if (!path_.empty()) fs::remove_all(path_, ignored);
}

posix::Status Home::Create(const Subject& subject) {
  std::string pattern = TemporaryDirectory() + "/gnoXXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) return posix::Error{errno};
  path_ = pattern;
  // In an empty home fish starts to parse every man page, zsh asks a page of questions,
  // and yash loads a sample that runs git for each prompt.
  for (const char* const parent : {"/.local/share", "/.cache"}) {
    std::error_code error;
    fs::create_directories(path_ + parent + "/fish/generated_completions", error);
    if (error) return posix::Error{error.value()};
  }
  for (const char* const name : {"/.zshrc", "/.yashrc"}) {
    if (const posix::Status made = WriteFile(path_ + name, ""); !made.ok()) return made;
  }
  std::string command = subject.file + '\0';
  for (const std::string& word : subject.words) command += word + '\0';
  return WriteFile(path_ + "/" + kCommandName, command);
}

posix::Result<std::string> Home::LinkProbe(const std::string& name) const {
  const posix::Result<std::string> program = posix::OwnExecutable();
  if (!program.ok()) return program.error();
  std::string link = path_ + "/" + name;
  if (symlink(program->c_str(), link.c_str()) != 0) return posix::Error{errno};
  return link;
}

std::vector<std::string> Home::Environment() const {
  const char* const path = std::getenv("PATH");
  std::vector<std::string> settings = {
      "HOME=" + path_,
      // A shell sends such a terminal no question that it would wait to have answered.
      "TERM=dumb",
      // The last place is for a shell that puts each directory even before an absolute path.
      std::string("PATH=") + (path != nullptr ? path : "/usr/bin:/bin") + ":/",
      // LeakSanitizer cannot work in a process that is being traced, and fails at its exit.
      "LSAN_OPTIONS=detect_leaks=0"};
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view setting = *entry;
    const auto begins = [setting](std::string_view name) { return setting.starts_with(name); };
    if (std::none_of(std::begin(kWithheld), std::end(kWithheld), begins))
      settings.emplace_back(setting);
  }
  return settings;
}

}  // namespace gno::compare::shell_check
