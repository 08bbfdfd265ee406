#include "gno/compare/scenario/source.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "gno/compare/scenario/utf8.h"
#include "posix/fd.h"
#include "posix/input.h"

namespace gno::compare {
namespace {

constexpr char32_t kNoBreakSpace = 0xa0;
constexpr char32_t kByteOrderMark = 0xfeff;  // Also in the middle of files that were joined.
constexpr std::string_view kReplacementCharacter = "\xef\xbf\xbd";

bool LooksLikeUtf16(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) return true;
  return bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0');
}

// Removes one line and its end, which is LF, CR LF, CR, or CR CR LF after a double conversion.
std::string_view TakeLine(std::string_view& bytes) {
  const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
  bytes.remove_prefix(line.size());
  for (const std::string_view end : {"\r\r\n", "\r\n", "\r", "\n"}) {
    if (!bytes.starts_with(end)) continue;
    bytes.remove_prefix(end.size());
    break;
  }
  return line;
}

absl::StatusOr<std::string> Clean(std::string_view line) {
  if (line.size() > kMostBytesInLine) {
    return absl::InvalidArgumentError(
        absl::StrFormat("the line is longer than the limit of %d bytes", kMostBytesInLine));
  }
  std::string text;
  for (line = line.substr(0, line.find('#')); !line.empty();) {
    const std::optional<Character> character = FirstCharacter(line);
    if (!character) {
      return absl::InvalidArgumentError(absl::StrFormat(
          "byte 0x%02x is not UTF-8: save the file as UTF-8", static_cast<uint8_t>(line[0])));
    }
    const char32_t code = character->code;
    if (code == '\t' || code == '\f' || code == kNoBreakSpace) {
      text += ' ';
    } else if (character->IsControl()) {
      return absl::InvalidArgumentError(absl::StrFormat(
          "control character 0x%02x: the file must be plain text, with a key written as in "
          "'key ^C'",
          static_cast<unsigned>(code)));
    } else if (code != kByteOrderMark) {
      text += line.substr(0, character->size);
    }
    line.remove_prefix(character->size);
  }
  absl::StripAsciiWhitespace(&text);
  return text;
}

// A comment may be in any encoding, so what cannot be shown is replaced, not refused.
std::string CommentOf(std::string_view line) {
  std::string text;
  line.remove_prefix(std::min(line.find('#'), line.size()));
  while (!line.empty()) {
    const std::optional<Character> character = FirstCharacter(line);
    const size_t size = character ? character->size : 1;
    if (!character) {
      text += kReplacementCharacter;
    } else if (character->IsControl() || character->code == kNoBreakSpace) {
      text += ' ';
    } else if (character->code != kByteOrderMark) {
      text += line.substr(0, size);
    }
    line.remove_prefix(size);
  }
  text.erase(0, text.find_first_not_of("# "));
  absl::RemoveExtraAsciiWhitespace(&text);
  return text;
}

}  // namespace

void AppendComment(std::string& comment, std::string_view more) {
  if (!comment.empty() && !more.empty()) comment += ' ';
  comment += more;
}

absl::StatusOr<std::vector<SourceLine>> SplitLines(std::string_view file, std::string_view bytes) {
  if (bytes.size() > kMostBytes) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "%s: the file is larger than the limit of %d bytes", std::string(file), kMostBytes));
  }
  if (LooksLikeUtf16(bytes)) return ErrorAt(file, 1, "the file is UTF-16: save it as UTF-8");
  if (bytes.ends_with('\x1a')) bytes.remove_suffix(1);  // DOS's end-of-file mark.

  std::vector<SourceLine> lines;
  std::string comment;
  for (int number = 1; !bytes.empty(); ++number) {
    const std::string_view line = TakeLine(bytes);
    absl::StatusOr<std::string> text = Clean(line);
    if (!text.ok()) return ErrorAt(file, number, std::string(text.status().message()));
    AppendComment(comment, CommentOf(line));
    if (!text->empty()) lines.push_back({number, *std::move(text), std::exchange(comment, {})});
  }
  if (!lines.empty()) AppendComment(lines.back().comment, comment);
  return lines;
}

absl::StatusOr<std::string> ReadSource(const std::string& path) {
  const auto failure = [&](posix::Error error) {
    const std::string message = path + ": " + error.Describe();
    return error.number == ENOENT ? absl::NotFoundError(message) : absl::UnavailableError(message);
  };
  const posix::Result<posix::UniqueFd> file = path == "-"
                                                  ? posix::DupAtLeast(posix::kStdin, posix::kStdin)
                                                  : posix::Open(path.c_str(), O_RDONLY);
  if (!file.ok()) return failure(file.error());
  posix::Result<std::string> bytes = posix::ReadToEnd(file->get(), kMostBytes);
  if (!bytes.ok()) return failure(bytes.error());
  return *std::move(bytes);
}

absl::Status ErrorAt(std::string_view file, int line, std::string_view cause) {
  return absl::InvalidArgumentError(
      absl::StrFormat("%s:%d: %s", std::string(file), line, std::string(cause)));
}

}  // namespace gno::compare
