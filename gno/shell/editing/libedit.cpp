#include "gno/shell/editing/libedit.h"

#include <histedit.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <span>
#include <utility>

#include "gno/shell/editing/key_bindings.h"
#include "gno/shell/editing/prompt.h"
#include "gno/shell/editing/wide_text.h"
#include "posix/pty.h"

namespace gno::shell {

struct Libedit::Callbacks {
  static Libedit& Owner(EditLine* editline) {
    void* owner = nullptr;
    el_wget(editline, EL_CLIENTDATA, &owner);
    return *static_cast<Libedit*>(owner);
  }

  static int Read(EditLine* editline, wchar_t* character) {
    Libedit& self = Owner(editline);
    self.DeliverDrawing();
    self.KeepRoomBelowLine();
    const std::optional<wchar_t> next = self.client_->ReadCharacter();
    *character = next.value_or(L'\0');
    return next ? 1 : 0;
  }

  static wchar_t* Prompt(EditLine* editline) { return Owner(editline).prompt_.data(); }

  template <Next (Client::*kCommand)()>
  static unsigned char Run(EditLine* editline, wint_t /*key*/) {
    Owner(editline).DeliverDrawing();
    const Next next = (Owner(editline).client_->*kCommand)();
    if (next == Next::kEndInput) return CC_EOF;
    return next == Next::kBeep ? CC_ERROR : CC_REFRESH;
  }

  template <int kCharacters>
  static unsigned char MoveRight(EditLine* editline, wint_t /*key*/) {
    const Libedit& self = Owner(editline);
    el_cursor(editline,
              std::min(kCharacters, static_cast<int>(self.line().size() - self.cursor())));
    return CC_CURSOR;
  }

  // libedit walks the history from the newest entry back.
  static int Recall(void* owner, HistEventW* event, int request, ...) {
    Libedit& self = *static_cast<Libedit*>(owner);
    if (request != H_FIRST && request != H_NEXT) return -1;
    self.recalled_age_ = request == H_FIRST ? 0 : self.recalled_age_ + 1;
    if (self.recalled_age_ >= self.history_.size()) return -1;
    self.recalled_ = Decode(self.history_[self.history_.size() - 1 - self.recalled_age_]);
    // libedit takes one space off the end, which would change the meaning of `echo \ `.
    if (self.recalled_.ends_with(L' ')) self.recalled_ += L' ';
    event->str = self.recalled_.c_str();
    return 0;
  }
};

std::unique_ptr<Libedit> Libedit::Create(const ReaderOptions& options, const History& history) {
  std::unique_ptr<Libedit> libedit(new Libedit(options, history));
  return libedit->Start() && libedit->BindKeys() ? std::move(libedit) : nullptr;
}

Libedit::~Libedit() {
  if (editline_ != nullptr) el_end(editline_);
  stream_.reset();
  std::free(drawing_);
}

bool Libedit::Start() {
  // libedit edits only if it starts on a terminal, so it is lent a spare one to put in raw
  // mode. It is then left with a stream that has no descriptor. Its attempts to leave raw mode
  // fail harmlessly, and so it never tries to enter it again.
  const posix::Result<posix::Pty> spare = posix::OpenPty();
  stream_.reset(open_memstream(&drawing_, &drawing_size_));
  if (!spare.ok() || !stream_) return false;
  FILE* stream = stream_.get();
  const int tty = spare->slave.get().value();
  editline_ = el_init_fd("gnosh", stream, stream, stream, tty, tty, tty);
  if (editline_ == nullptr) return false;
  el_wset(editline_, EL_PREP_TERM, 1);
  for (const int standard : {0, 1, 2}) el_wset(editline_, EL_SETFP, standard, stream);

  const bool known = el_set(editline_, EL_TERMINAL, terminal_type_.c_str()) == 0;
  // Complaints about the type go nowhere, since no client is attached.
  DeliverDrawing();
  return known && !Capability("up").empty() && !Capability("ce").empty() &&
         el_wset(editline_, EL_CLIENTDATA, this) == 0 &&
         el_wset(editline_, EL_GETCFN, Callbacks::Read) == 0 &&
         el_wset(editline_, EL_PROMPT_ESC, Callbacks::Prompt, kLiteralMark) == 0 &&
         el_wset(editline_, EL_HIST, Callbacks::Recall, this) == 0;
}

bool Libedit::BindKeys() {
  const auto add = [this](const wchar_t* name, auto command) {
    return el_wset(editline_, EL_ADDFN, name, name, command) == 0;
  };
  bool bound = el_wset(editline_, EL_EDITOR, keys_ == KeyMap::kVi ? L"vi" : L"emacs") == 0 &&
               add(L"gnosh-tab", Callbacks::Run<&Client::OnTab>) &&
               add(L"gnosh-delete", Callbacks::Run<&Client::OnControlD>) &&
               add(L"gnosh-search", Callbacks::Run<&Client::OnControlR>) &&
               add(L"gnosh-clear", Callbacks::Run<&Client::OnControlL>) &&
               add(L"gnosh-right", Callbacks::MoveRight<1>) &&
               add(L"gnosh-end", Callbacks::MoveRight<INT_MAX>);
  const auto bind = [&](std::span<const Binding> bindings) {
    for (const Binding& binding : bindings) {
      bound = bound && el_set(editline_, EL_BIND, binding.keys, binding.command, nullptr) == 0;
    }
  };
  bind(kCommonBindings);
  if (keys_ != KeyMap::kVi) {
    bind(kEmacsBindings);
    return bound;
  }
  const auto bind_in_command_mode = [&](std::span<const Binding> bindings) {
    for (const Binding& binding : bindings) {
      bound =
          bound && el_set(editline_, EL_BIND, "-a", binding.keys, binding.command, nullptr) == 0;
    }
  };
  bind(kViBindings);
  bind(kViInsertBindings);
  bind_in_command_mode(kViBindings);
  bind_in_command_mode(kViCommandBindings);
  return bound;
}

std::optional<std::wstring> Libedit::Edit() {
  int length = 0;
  const wchar_t* line = el_wgets(editline_, &length);
  DeliverDrawing();
  if (line == nullptr) return std::nullopt;
  return std::wstring(line, static_cast<size_t>(length - 1));  // Less the newline.
}

std::wstring_view Libedit::line() const {
  const LineInfoW* info = el_wline(editline_);
  return {info->buffer, info->lastchar};
}

size_t Libedit::cursor() const {
  const LineInfoW* info = el_wline(editline_);
  return static_cast<size_t>(info->cursor - info->buffer);
}

void Libedit::Insert(const std::wstring& text) { el_winsertstr(editline_, text.c_str()); }

void Libedit::DeleteAtCursor() {
  el_cursor(editline_, 1);
  el_deletestr(editline_, 1);
}

void Libedit::ReplaceLine(const std::wstring& text) {
  const auto length = static_cast<int>(line().size());
  el_cursor(editline_, length);
  el_deletestr(editline_, length);
  Insert(text);
}

void Libedit::Redraw() {
  el_wset(editline_, EL_REFRESH);
  DeliverDrawing();
}

void Libedit::DeliverDrawing() {
  if (std::fflush(stream_.get()) != 0) return;
  if (client_ != nullptr && drawing_size_ > 0) client_->Draw({drawing_, drawing_size_});
  std::rewind(stream_.get());
}

void Libedit::SetColumns(size_t columns) {
  constexpr size_t kRowsAtFirst = 24;
  columns_ = columns;
  rows_ = kRowsAtFirst;
  safe_length_ = 0;
  SetNumber("li", rows_);
  SetNumber("co", columns_);
}

// libedit crashes if the cursor moves about in a line that is taller than the screen, so the
// screen that it is told of grows with the line.
void Libedit::KeepRoomBelowLine() {
  constexpr size_t kWidestCharacter = 8;
  const size_t length = line().size();
  const bool one_was_typed = length == std::exchange(last_length_, length) + 1;
  if (one_was_typed && length < safe_length_) return;

  size_t cells = 2 * prompt_.size();
  for (const wchar_t character : line()) {
    const bool narrow = character >= L' ' && character <= L'~';
    cells += character == L'\n' ? columns_ : narrow ? 1 : kWidestCharacter;
  }
  const size_t rows_used = cells / columns_ + 2;
  safe_length_ = length + rows_used * columns_ / kWidestCharacter;
  if (rows_ > 2 * rows_used) return;
  rows_ = 4 * rows_used;
  SetNumber("li", rows_);
  // That made libedit forget what the screen shows.
  Client* const client = std::exchange(client_, nullptr);
  Redraw();
  client_ = client;
}

void Libedit::SetNumber(const char* name, size_t value) {
  el_set(editline_, EL_SETTC, name, std::to_string(value).c_str(), nullptr);
}

void Libedit::SendCapability(const char* name) {
  if (Capability(name).empty()) return;
  el_set(editline_, EL_ECHOTC, name, nullptr);
  DeliverDrawing();
}

bool Libedit::WrapsLate() const { return Capability("xn") == "yes"; }

std::string_view Libedit::Capability(const char* name) const {
  const char* value = nullptr;
  return el_get(editline_, EL_GETTC, name, &value) == 0 && value != nullptr ? value : "";
}

}  // namespace gno::shell
