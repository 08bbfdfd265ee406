#include "tests/harness/temp_dir.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace gno::test {

namespace fs = std::filesystem;

TempDir::TempDir() : path_(fs::canonical(fs::temp_directory_path()) / "gno-test-XXXXXX") {
  EXPECT_NE(mkdtemp(path_.data()), nullptr) << path_;
}

TempDir::~TempDir() {
  std::error_code error;
  fs::remove_all(path_, error);
  EXPECT_FALSE(error) << path_ << ": " << error.message();
}

std::string TempDir::Path(std::string_view name) const { return fs::path(path_) / name; }

std::string TempDir::Write(std::string_view name, std::string_view contents) const {
  const fs::path file = Path(name);
  fs::create_directories(file.parent_path());
  std::ofstream stream(file, std::ios::binary);
  EXPECT_TRUE(stream << contents << std::flush) << file;
  return file;
}

std::string TempDir::WriteExecutable(std::string_view name, std::string_view contents) const {
  std::string file = Write(name, contents);
  fs::permissions(file, fs::perms::owner_exec, fs::perm_options::add);
  return file;
}

std::string ReadFile(const std::string& path) {
  std::ostringstream contents;
  contents << std::ifstream(path, std::ios::binary).rdbuf();
  return contents.str();
}

}  // namespace gno::test
