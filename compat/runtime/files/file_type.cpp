#include "compat/runtime/files/file_type.h"

#include <fcntl.h>
#include <strings.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <optional>
#include <string_view>

namespace gno::compat {
namespace {

constexpr const char* kAttribute = "user.com.apple.FinderInfo";

// A Macintosh type and creator of four bytes each, the Finder's flags, and then what only it reads.
using Bytes = std::array<char, 32>;
constexpr size_t kFlags = 8;
constexpr char kInvisible = 0x40;

constexpr FileType kScript = {FileType::kSource, 6};

struct Code {
  std::string_view text;
  FileType file_type;
};

// Apple's names for common types. Any other is 'p', the type, and the aux type high byte first.
constexpr Code kNamedTypes[] = {
    {"BINA", {0, 0}},
    {"TEXT", {FileType::kText, 0}},
    {"PS16", {FileType::kApplication, 0}},
    {"PSYS", {FileType::kSystem, 0}},
};
constexpr Code kMacintoshTypes[] = {
    {"MIDI", {0xD7, 0}}, {"AIFF", {0xD8, 0}}, {"AIFC", {0xD8, 1}}, {"dImg", {0xE0, 5}}};

// The aux type of a source file is ORCA's number for its language.
constexpr Code kSuffixes[] = {
    {".asm", {FileType::kSource, 3}}, {".pas", {FileType::kSource, 5}},
    {".c", {FileType::kSource, 8}},   {".cc", {FileType::kSource, 8}},
    {".h", {FileType::kSource, 8}},   {".rez", {FileType::kSource, 21}},
};

Bytes ReadBytes(const char* path) {
  Bytes bytes{};
  return getxattr(path, kAttribute, bytes.data(), bytes.size()) >= 0 ? bytes : Bytes{};
}

std::optional<unsigned> Hexadecimal(const char* text, size_t digits) {
  unsigned value = 0;
  if (std::from_chars(text, text + digits, value, 16).ptr != text + digits) return std::nullopt;
  return value;
}

std::optional<FileType> Decode(const Bytes& bytes) {
  const std::string_view code(bytes.data(), 4);
  for (const Code& each : kNamedTypes) {
    if (each.text == code) return each.file_type;
  }
  for (const Code& each : kMacintoshTypes) {
    if (each.text == code) return each.file_type;
  }
  if (std::string_view(bytes.data() + 4, 4) != "pdos") return std::nullopt;
  const auto byte = [&](size_t index) { return static_cast<std::uint8_t>(bytes[index]); };
  if (code[0] == 'p') return FileType{byte(1), static_cast<std::uint16_t>(byte(2) << 8 | byte(3))};
  const std::optional<unsigned> type = Hexadecimal(bytes.data(), 2);
  if (!type || !code.ends_with("  ")) return std::nullopt;
  return FileType{static_cast<std::uint8_t>(*type), 0};
}

void Encode(FileType file_type, Bytes& bytes) {
  const char code[] = {'p', static_cast<char>(file_type.type),
                       static_cast<char>(file_type.aux >> 8), static_cast<char>(file_type.aux)};
  const auto* const named = std::ranges::find(kNamedTypes, file_type, &Code::file_type);
  std::copy_n(named != std::end(kNamedTypes) ? named->text.data() : code, 4, bytes.begin());
  std::copy_n("pdos", 4, bytes.begin() + 4);
}

// Archivers that cannot keep a type write it in the name: notes#04abcd.
std::optional<FileType> TypeInName(const char* name) {
  const char* const mark = strrchr(name, '#');
  const auto both = mark != nullptr && strlen(mark) == 7 ? Hexadecimal(mark + 1, 6) : std::nullopt;
  if (!both) return std::nullopt;
  return FileType{static_cast<std::uint8_t>(*both >> 16), static_cast<std::uint16_t>(*both)};
}

FileType Derive(const char* path, const char* name, mode_t mode) {
  if (!S_ISREG(mode)) return {};
  if (const std::optional<FileType> named = TypeInName(name)) return *named;

  char buffer[1024];
  const int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  const ssize_t count = fd >= 0 ? read(fd, buffer, sizeof buffer) : -1;
  if (fd >= 0) close(fd);
  const std::string_view start(buffer, static_cast<size_t>(std::max<ssize_t>(count, 0)));
  const bool is_text = count >= 0 && start.find('\0') == start.npos;

  if ((mode & S_IXUSR) != 0) return is_text ? kScript : FileType{FileType::kCommand, 0};
  if (!is_text) return {FileType::kBinary, 0};
  const char* const suffix = strrchr(name, '.');
  for (const Code& each : kSuffixes) {
    if (suffix != nullptr && strcasecmp(suffix, each.text.begin()) == 0) return each.file_type;
  }
  return {FileType::kText, 0};
}

bool HasDotName(const char* path) { return basename(path)[0] == '.'; }

}  // namespace

bool FileType::IsProgram() const {
  return type == kApplication || type == kCommand || type == kSystem || *this == kScript;
}

FinderInfo ReadFinderInfo(const char* path, const struct stat& status) {
  const Bytes bytes = ReadBytes(path);
  const bool is_invisible = (bytes[kFlags] & kInvisible) != 0 || HasDotName(path);
  if (S_ISDIR(status.st_mode)) return {{FileType::kDirectory, 0}, is_invisible};
  const std::optional<FileType> kept = Decode(bytes);
  // Programs take that type to mean that they can list the file.
  if (kept && kept->type != FileType::kDirectory) return {*kept, is_invisible};
  return {Derive(path, basename(path), status.st_mode), is_invisible};
}

posix::Status WriteFinderInfo(const char* path, const FinderInfo& wanted) {
  const Bytes before = ReadBytes(path);
  Bytes bytes = before;
  // A directory has its window's place where a file has its type.
  if (wanted.file_type.type != FileType::kDirectory && Decode(bytes) != wanted.file_type) {
    Encode(wanted.file_type, bytes);
  }
  if (!HasDotName(path)) {
    bytes[kFlags] &= ~kInvisible;
    if (wanted.is_invisible) bytes[kFlags] |= kInvisible;
  }
  if (bytes == before || setxattr(path, kAttribute, bytes.data(), bytes.size(), 0) == 0) return {};
  return posix::Error{errno};
}

}  // namespace gno::compat
