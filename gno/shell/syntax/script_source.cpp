#include "gno/shell/syntax/script_source.h"

#include <string_view>
#include <utility>

#include "absl/strings/str_replace.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/quote_tracker.h"

namespace gno::shell {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// The parser refuses such a line whatever follows, and the rest may be endless, as /dev/zero is.
bool IsHopeless(std::string_view line) {
  return line.ends_with('\0') || line.size() > kMaxLineBytes + "\r"sv.size();
}

bool IsUtf16Mark(std::string_view bytes) { return bytes == "\xFF\xFE" || bytes == "\xFE\xFF"; }

bool IsAsciiText(char c) { return (c >= ' ' && c <= '~') || (c >= '\t' && c <= '\r'); }

// The encoding, as iconv names it, that the first four bytes suggest; or "". Without a mark, it
// shows in the NULs around the ASCII character that any script starts with.
std::string_view WideEncodingOf(std::string_view start) {
  if (start == "\xFF\xFE\0\0"sv || start == "\0\0\xFE\xFF"sv) return "UTF-32";
  if (IsUtf16Mark(start.substr(0, 2))) return "UTF-16";
  if (start.size() < 2) return "";
  if (IsAsciiText(start.front()) && start.substr(1) == "\0\0\0"sv) return "UTF-32LE";
  if (IsAsciiText(start.back()) && start.starts_with("\0\0\0"sv)) return "UTF-32BE";
  if (IsAsciiText(start[0]) && start[1] == '\0') return "UTF-16LE";
  if (IsAsciiText(start[1]) && start[0] == '\0') return "UTF-16BE";
  return "";
}

}  // namespace

absl::StatusOr<std::string> ScriptSource::ReadLine(LineKind /*kind*/) {
  status_ = absl::OkStatus();
  if (std::exchange(line_cut_off_, false)) SkipRestOfLine();
  std::string line = line_end_ == LineEnd::kUnknown ? ReadFirstLine() : ReadLaterLine();
  if (!status_.ok()) return status_;

  line_cut_off_ = !line.ends_with('\n') && IsHopeless(line);
  after_cr_ = line_end_ == LineEnd::kCr && line.ends_with('\r');
  if (line_end_ == LineEnd::kLf) return line;
  if (line_end_ == LineEnd::kCr) return absl::StrReplaceAll(line, {{"\r\n", "\n"}, {"\r", "\n"}});
  if (line.ends_with('\r')) line += '\n';  // Only at the very end of the input.
  return absl::StrReplaceAll(line, {{"\r\n", "\n"}});
}

std::size_t ScriptSource::DropUnusedBytes() {
  return bytes_.size() - std::exchange(used_, bytes_.size());
}

// Sets `line_end_`. The result is several lines if a quotation spans the first CR or CRLF.
std::string ScriptSource::ReadFirstLine() {
  std::string line;
  std::size_t taken = 0;
  QuoteTracker quotes;
  line_end_ = LineEnd::kLf;
  while (const std::optional<char> byte = Take()) {
    const bool after_cr = line.ends_with('\r');
    const bool quoted = quotes.Feed(*byte);
    line += *byte;
    if (++taken == kUtf8Mark.size() && line == kUtf8Mark) {
      line.clear();
      quotes = QuoteTracker();
    }
    const bool ends = (*byte == '\r' && !quoted) || (*byte == '\n' && !after_cr);
    if (!ends && !IsHopeless(line) && !IsUtf16Mark(line)) continue;

    if (taken <= 2) RefuseWideEncoding(line);
    if (ends && *byte == '\r') {
      line_end_ = Peek() == '\n' ? LineEnd::kCrLf : LineEnd::kCr;
      if (line_end_ == LineEnd::kCrLf) line += Take().value_or('\n');
    }
    break;
  }
  return line;
}

std::string ScriptSource::ReadLaterLine() {
  // Nearly always the whole line has been read already, and is an ordinary one.
  const std::string_view unused = std::string_view(bytes_).substr(used_);
  const std::size_t end = line_end_ == LineEnd::kCr ? std::string_view::npos : unused.find('\n');
  if (end <= kMaxLineBytes && unused.substr(0, end).find('\0') == std::string_view::npos) {
    used_ += end + 1;
    return std::string(unused.substr(0, end + 1));
  }
  std::string line;
  while (const std::optional<char> byte = Take()) {
    if (std::exchange(after_cr_, false) && *byte == '\n') continue;
    line += *byte;
    if (EndsLine(*byte) || IsHopeless(line)) break;
  }
  return line;
}

// An interactive shell goes on after an error, and must not run the end of the refused line.
void ScriptSource::SkipRestOfLine() {
  std::optional<char> byte = Take();
  while (byte.has_value() && !EndsLine(*byte)) byte = Take();
}

bool ScriptSource::EndsLine(char byte) const {
  return byte == '\n' || (byte == '\r' && line_end_ == LineEnd::kCr);
}

// `start` is all that has been read, and has ended the first line.
void ScriptSource::RefuseWideEncoding(std::string start) {
  // Bytes may be taken only once the script is sure to be refused.
  const bool has_nul = start.ends_with('\0') || (start.size() == 1 && Peek() == '\0');
  if (!has_nul && !IsUtf16Mark(start)) return;
  while (start.size() < 4 && Peek().has_value()) start += Take().value_or('\0');
  const std::string_view encoding = WideEncodingOf(start);
  if (encoding.empty()) return;
  line_cut_off_ = true;
  status_ = absl::InvalidArgumentError(Formatted(
      "the script is %s text; convert it with: iconv -f %s -t UTF-8", encoding, encoding));
}

std::optional<char> ScriptSource::Take() {
  if (used_ == bytes_.size() && status_.ok()) {
    absl::StatusOr<std::string> more = ReadMore();
    status_ = more.status();
    bytes_ = std::move(more).value_or("");
    used_ = 0;
  }
  if (used_ == bytes_.size()) return std::nullopt;
  return bytes_[used_++];
}

std::optional<char> ScriptSource::Peek() {
  return used_ < bytes_.size() ? bytes_[used_] : PeekAtMore();
}

}  // namespace gno::shell
