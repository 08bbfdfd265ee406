// The text of a history file: a header, then a command a line, just as it was typed. A command
// that cannot stand so is written with escapes, after a mark.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace gno::shell {

inline constexpr std::string_view kHistoryHeader = "#gnosh history 1\n";

// With its newline.
std::string FormatHistoryEntry(std::string_view entry);

// Why a file with these contents can be neither read nor added to, if that is so.
std::optional<std::string> FindForeignFormat(std::string_view contents);

// Oldest first. The header is optional, and lines may end in LF, CRLF or CR.
void ForEachHistoryEntry(std::string_view contents,
                         const std::function<void(std::string_view)>& visit);

bool IsBlank(std::string_view entry);

}  // namespace gno::shell
