#include "gno/shell/editing/editor.h"

#include <algorithm>
#include <cwchar>
#include <string>
#include <utility>

#include "gno/shell/editing/completion.h"
#include "gno/shell/editing/key_bindings.h"
#include "gno/shell/editing/terminal_keys.h"

namespace gno::shell {

using Next = Libedit::Next;

Editor::Editor(Libedit& libedit, Console& console, const CompletionSource& source,
               std::string_view prompt)
    : libedit_(libedit),
      console_(console),
      source_(source),
      prompt_(LayOutPrompt(prompt)),
      columns_(console.Columns()) {
  libedit_.Attach(this);
  libedit_.SetPrompt(prompt_.last_row);
  libedit_.SetColumns(columns_);
}

Line Editor::Run(size_t echoed) {
  TakeOverRow(echoed);
  const std::optional<std::wstring> text = libedit_.Edit();
  if (console_.end()) return *console_.end();
  if (!text) return {Line::kEndOfInput};
  return {.text = Encode(*text)};
}

// libedit must start in the first column, but the prompt did not if a job's output lacked its
// last newline. A row's worth of spaces wraps in that case alone, and so spares the output.
void Editor::TakeOverRow(size_t echoed) {
  const size_t shown = prompt_.last_row_width + echoed;
  if (shown >= columns_) return console_.Show("\n");
  console_.Show(std::string(shown, '\b'));
  console_.Show(std::string(libedit_.WrapsLate() ? columns_ : columns_ - 1, ' '));
  console_.Show("\r");
  libedit_.SendCapability("ce");
}

void Editor::Draw(std::string_view bytes) {
  if (!console_.end()) console_.Show(bytes);
}

std::optional<wchar_t> Editor::ReadCharacter() {
  std::string bytes;
  while (const std::optional<char> key = AwaitKey()) {
    if (bytes.empty() && *key == kEscape && ReplaceSpecialKey()) continue;
    bytes += *key;
    const Decoded first = DecodeFirst(bytes);
    if (first.length == 0) continue;
    console_.Unread(std::string_view(bytes).substr(first.length));
    last_key_ = bytes.front();
    return first.character < 0x80 ? Translate(last_key_) : first.character;
  }
  return std::nullopt;
}

// After an Escape. A terminal sends the rest of a special key with it, and a finger does not.
bool Editor::ReplaceSpecialKey() {
  if (libedit_.keys() != KeyMap::kVi) return false;
  if (const char next = PeekKey().value_or('\0'); next != '[' && next != 'O') return false;
  console_.NextKey();
  std::string sequence;
  while (const std::optional<char> key = console_.NextKey()) {
    sequence += *key;
    if (*key < '0' || *key > ';') break;
  }
  for (const StandIn& stand_in : kViStandIns) {
    if (sequence == stand_in.sequence) console_.Unread(stand_in.keys);
  }
  return true;
}

std::optional<char> Editor::AwaitKey() {
  while (!console_.end()) {
    if (const std::optional<char> key = console_.NextKey()) return key;
    const Wakeup wakeup = console_.Wait();
    if (wakeup.reason == Wakeup::kNotice) ShowBelow(wakeup.notice);
    if (wakeup.reason == Wakeup::kResized) FollowResize();
  }
  return std::nullopt;
}

std::optional<char> Editor::PeekKey() {
  const std::optional<char> key = console_.NextKey();
  if (key) console_.Unread({&*key, 1});
  return key;
}

wchar_t Editor::Translate(char key) const {
  const termios& modes = console_.found_modes();
  if (IsKey(modes, VERASE, key)) return Control('H');
  if (IsKey(modes, VWERASE, key)) return Control('W');
  if (IsKey(modes, VKILL, key)) return Control('U');
  if (IsKey(modes, VEOF, key)) return Control('D');
  return key;
}

Next Editor::OnTab() {
  const std::string before_cursor = Encode(libedit_.line().substr(0, libedit_.cursor()));
  const bool indents = before_cursor.find_first_not_of(" \t") == std::string::npos;
  const Completion completion = indents ? Completion() : Complete(before_cursor, source_);
  // Text that is waiting behind a tab was most likely pasted with it.
  const bool pasted = !IsControl(PeekKey().value_or('\0'));
  const bool completes_word = !completion.insertion.empty() && !before_cursor.ends_with(' ');
  if (indents || (pasted && !completes_word)) {
    libedit_.Insert(L"\t");
  } else if (!completion.insertion.empty()) {
    libedit_.Insert(Decode(completion.insertion));
  } else if (completion.choices.size() > 1) {
    ShowBelow(FormatChoices(completion.choices, columns_));
  } else {
    return Next::kBeep;
  }
  return Next::kRefresh;
}

Next Editor::OnControlD() {
  if (libedit_.line().empty() && IsKey(console_.found_modes(), VEOF, last_key_)) {
    return Next::kEndInput;
  }
  if (libedit_.cursor() == libedit_.line().size()) return Next::kBeep;
  libedit_.DeleteAtCursor();
  return Next::kRefresh;
}

Next Editor::OnControlL() {
  libedit_.SendCapability("cl");
  console_.Show(prompt_.upper_rows);
  libedit_.Redraw();
  return Next::kRefresh;
}

// libedit draws only between commands, so a search takes one key and then has itself called again.
Next Editor::OnControlR() {
  bool continues = true;
  if (search_) {
    const std::optional<wchar_t> key = ReadCharacter();
    if (!key) return Next::kEndInput;
    continues = ContinueSearch(*key);
  } else {
    search_.emplace(libedit_.history(), libedit_.line());
  }
  libedit_.ReplaceLine(search_->line());
  libedit_.SetPrompt(continues ? search_->prompt() : prompt_.last_row);
  if (continues) {
    console_.Unread(std::string{Control('R')});
  } else {
    search_.reset();
  }
  return Next::kRefresh;
}

bool Editor::ContinueSearch(wchar_t key) {
  if (key == Control('R')) {
    search_->FindOlder();
  } else if (key == Control('H') || key == Control('?')) {
    search_->Shorten();
  } else if (key >= L' ') {
    search_->Extend(key);
  } else {
    // Any other key does its usual work on the match, but an Escape alone only ends the search.
    if (key == Control('G')) {
      search_->Abandon();
    } else if (key != kEscape || PeekKey()) {
      console_.Unread({&last_key_, 1});
    }
    return false;
  }
  return true;
}

void Editor::ShowBelow(std::string_view rows) {
  console_.Show("\n");
  // The cursor may have been above the line's last row.
  libedit_.SendCapability("cd");
  console_.Show(rows);
  console_.Show(prompt_.upper_rows);
  libedit_.Redraw();
}

void Editor::FollowResize() {
  const size_t before = std::exchange(columns_, console_.Columns());
  if (columns_ == before) return;
  libedit_.SetColumns(columns_);
  // Terminals differ in how they wrap old rows again, so only a single row is drawn in place.
  const std::wstring_view line = libedit_.line();
  const int width = wcswidth(line.data(), line.size());
  if (search_ || width < 0 ||
      prompt_.last_row_width + static_cast<size_t>(width) >= std::min(before, columns_)) {
    return ShowBelow("");
  }
  console_.Show("\r");
  libedit_.SendCapability("ce");
  libedit_.Redraw();
}

}  // namespace gno::shell
