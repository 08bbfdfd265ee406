#include "gno/shell/builtins/test_files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <system_error>
#include <utility>

namespace gno::shell {
namespace {

bool Allows(const std::string& path, int access) {
  return faccessat(AT_FDCWD, path.c_str(), access, AT_EACCESS) == 0;
}

bool HasProperty(char letter, const struct stat& file) {
  constexpr std::pair<char, mode_t> kTypes[] = {{'b', S_IFBLK}, {'c', S_IFCHR}, {'d', S_IFDIR},
                                                {'f', S_IFREG}, {'p', S_IFIFO}, {'S', S_IFSOCK}};
  constexpr std::pair<char, mode_t> kBits[] = {{'g', S_ISGID}, {'k', S_ISVTX}, {'u', S_ISUID}};
  for (const auto& [name, type] : kTypes) {
    if (letter == name) return (file.st_mode & S_IFMT) == type;
  }
  for (const auto& [name, bit] : kBits) {
    if (letter == name) return (file.st_mode & bit) != 0;
  }
  if (letter == 'O') return file.st_uid == geteuid();
  if (letter == 'G') return file.st_gid == getegid();
  return letter == 'e' || file.st_size > 0;
}

}  // namespace

bool TestFile(char letter, const std::string& path) {
  if (letter == 'r') return Allows(path, R_OK);
  if (letter == 'w') return Allows(path, W_OK);
  if (letter == 'x') return Allows(path, X_OK);
  struct stat file {};
  if (letter == 'h' || letter == 'L')
    return lstat(path.c_str(), &file) == 0 && S_ISLNK(file.st_mode);
  return stat(path.c_str(), &file) == 0 && HasProperty(letter, file);
}

bool IsNewerFile(const std::string& path, const std::string& other) {
  struct stat first {};
  struct stat second {};
  if (stat(path.c_str(), &first) != 0) return false;
  if (stat(other.c_str(), &second) != 0) return true;
  if (first.st_mtime != second.st_mtime) return first.st_mtime > second.st_mtime;
  // Hosts differ over the name of the fraction in `struct stat`. These times end in 2262.
  std::error_code ignored;
  return std::filesystem::last_write_time(path, ignored) >
         std::filesystem::last_write_time(other, ignored);
}

bool IsSameFile(const std::string& path, const std::string& other) {
  struct stat first {};
  struct stat second {};
  return stat(path.c_str(), &first) == 0 && stat(other.c_str(), &second) == 0 &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

}  // namespace gno::shell
