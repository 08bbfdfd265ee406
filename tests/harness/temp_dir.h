// Scratch files.
#pragma once

#include <string>
#include <string_view>

namespace gno::test {

// A new directory, removed with all it holds.
class TempDir {
 public:
  TempDir();
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const std::string& path() const { return path_; }
  std::string Path(std::string_view name) const;

  // Both make any directories on the way, and return the file's path.
  std::string Write(std::string_view name, std::string_view contents) const;
  std::string WriteExecutable(std::string_view name, std::string_view contents) const;

 private:
  std::string path_;
};

// Empty where there is no such file.
std::string ReadFile(const std::string& path);

}  // namespace gno::test
