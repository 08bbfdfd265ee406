// Text for HTML and SVG.
#pragma once

#include <string>
#include <string_view>

#include "absl/strings/str_replace.h"
#include "gno/compare/report/text_table.h"

namespace gno::compare {

// Whatever comes from a scenario goes through here, and so stays text. U+FFFE and U+FFFF are good
// UTF-8, but XML has no way to write them.
inline std::string Escape(std::string_view text) {
  return absl::StrReplaceAll(Printable(text), {{"&", "&amp;"},
                                               {"<", "&lt;"},
                                               {">", "&gt;"},
                                               {"\"", "&quot;"},
                                               {"'", "&#39;"},
                                               {"\xef\xbf\xbe", "?"},
                                               {"\xef\xbf\xbf", "?"}});
}

}  // namespace gno::compare
