// Text for HTML and SVG.
#pragma once

#include <string>
#include <string_view>

#include "absl/strings/str_replace.h"
#include "gno/compare/report/text_table.h"

namespace gno::compare {

// Whatever comes from a scenario goes through here, and so stays text.
inline std::string Escape(std::string_view text) {
  return absl::StrReplaceAll(
      Printable(text),
      {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

}  // namespace gno::compare
