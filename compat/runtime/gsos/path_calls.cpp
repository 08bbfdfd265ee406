// Calls on paths that need no file to exist.
#include <algorithm>
#include <cctype>

#include "compat/runtime/gsos/call.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"

namespace gno::compat {
namespace {

// GS/OS gives "@" this number.
constexpr Word kApplicationPrefix = 0xFFFF;

ToolError SetPrefixCall(const PrefixRecGS& block) {
  if (block.prefixNum >= kPrefixCount) return paramRangeErr;
  const std::string_view name = GsText(block.buffer.setPrefix);
  if (name.empty()) return FromErrno(SetPrefix(block.prefixNum, "").error().number);
  const Path path(name, block.prefixNum);
  if (path.error() != 0) return path.error();
  const posix::Status status = SetPrefix(block.prefixNum, path.c_str());
  errno = status.error().number;
  return path.Check(status.ok() ? 0 : -1);
}

ToolError GetPrefix(const PrefixRecGS& block) {
  const int number = block.prefixNum == kApplicationPrefix ? 9 : block.prefixNum;
  if (number >= kPrefixCount) return paramRangeErr;
  std::optional<PathText> directory = Prefix(number);
  if (!directory) return PutResult(block.buffer.getPrefix, "");
  if (!directory->view().ends_with('/')) directory->Append("/");
  return PutResult(block.buffer.getPrefix, WithColons(directory->view()).view());
}

ToolError ExpandPath(const ExpandPathRecGS& block) {
  constexpr Word kUpperCase = 0x8000;
  const std::string_view name = GsText(block.inputPath);
  const Path path(name.empty() ? "." : name);
  if (path.error() != 0) return path.error();
  GsString full(path.is_device() ? name : WithColons(path.c_str()).view());
  if (block.pCount >= 3 && (block.flags & kUpperCase) != 0) {
    for (char* letter = full.c_str(); *letter != '\0'; ++letter) {
      *letter = static_cast<char>(toupper(static_cast<Byte>(*letter)));
    }
  }
  return PutResult(block.outputPath, full.c_str());
}

// The rules are the host's, since that is where the file will be made.
ToolError JudgeName(JudgeNameRecGS& block) {
  constexpr Word kBadLetter = 0x8000;
  constexpr Word kTooLong = 0x4000;
  constexpr Word kBadSyntax = 0x2000;
  constexpr Word kLastNameType = 3;
  static char rules[] =
      "\x2F"
      "Any name of up to 255 bytes, without ':' or '/'";
  static_assert(sizeof rules == 0x2F + 2);

  if (block.nameType > kLastNameType) return paramRangeErr;
  Results(block.pCount, 3).Put(block.syntax, +rules).Put(block.maxLen, NAME_MAX);
  if (block.pCount < 5 || block.name == nullptr) return 0;

  const std::string_view given = GsText(&block.name->bufString);
  Word flags = given.size() > NAME_MAX ? kTooLong : 0;
  char name[NAME_MAX] = {'A'};
  size_t length = 1;
  if (given.empty() || given == "." || given == "..") {
    flags |= kBadSyntax;
  } else {
    length = std::min(given.size(), sizeof name);
    for (size_t at = 0; at < length; ++at) {
      const bool is_bad = given[at] == '\0' || given[at] == ':' || given[at] == '/';
      name[at] = is_bad ? '.' : given[at];
      if (is_bad) flags |= kBadLetter;
    }
  }
  Results(block.pCount, 6).Put(block.nameFlags, flags);
  return PutResult(block.name, {name, length});
}

constexpr Call kPathTable[] = {
    Counted<SetPrefixCall>(kSetPrefix, 2, 2),
    Counted<GetPrefix>(kGetPrefix, 2, 2),
    Counted<ExpandPath>(kExpandPath, 2, 3),
    Counted<JudgeName>(kJudgeName, 3, 6),
};

}  // namespace

extern const Calls kPathCalls = kPathTable;

}  // namespace gno::compat
