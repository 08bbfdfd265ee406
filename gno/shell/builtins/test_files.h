// What `test` asks about files.
#pragma once

#include <string>
#include <string_view>

namespace gno::shell {

// The letters of -e, -d and their like.
inline constexpr std::string_view kFileTests = "bcdefghkprsuwxGLOS";

bool TestFile(char letter, const std::string& path);

// For -nt. A file that exists is newer than one that does not.
bool IsNewerFile(const std::string& path, const std::string& other);
// For -ef.
bool IsSameFile(const std::string& path, const std::string& other);

}  // namespace gno::shell
