// libedit with no terminal of its own: keys come in and drawing goes out through a Client.
//
// Given a terminal, libedit imposes its own idea of cooked mode, flushes input when it ends, and
// writes once for each character. Without one it keeps the line, the key map and the display.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "gno/shell/editing/history.h"
#include "gno/shell/editing/line_reader.h"

struct editline;

namespace gno::shell {

// Every member needs a ScopedCharacterSet.
class Libedit {
 public:
  // What libedit should do after a command of the client's.
  enum class Next { kRefresh, kBeep, kEndInput };

  class Client {
   public:
    virtual ~Client() = default;

    // Empty to give up the line.
    virtual std::optional<wchar_t> ReadCharacter() = 0;
    virtual void Draw(std::string_view bytes) = 0;

    virtual Next OnTab() = 0;
    virtual Next OnControlD() = 0;
    virtual Next OnControlL() = 0;
    virtual Next OnControlR() = 0;
  };

  // Null if the terminal's type is unknown or cannot move the cursor.
  static std::unique_ptr<Libedit> Create(const ReaderOptions& options, const History& history);
  Libedit(const Libedit&) = delete;
  Libedit& operator=(const Libedit&) = delete;
  ~Libedit();

  void Attach(Client* client) { client_ = client; }

  // Starts from the first column. Empty at the end of the input, or if the client gave up.
  std::optional<std::wstring> Edit();

  KeyMap keys() const { return keys_; }
  const History& history() const { return history_; }
  void SetPrompt(std::wstring prompt) { prompt_ = std::move(prompt); }
  std::wstring_view line() const;
  size_t cursor() const;
  void Insert(const std::wstring& text);
  void DeleteAtCursor();
  void ReplaceLine(const std::wstring& text);

  // Draws the prompt and the line afresh, from the first column of an empty row.
  void Redraw();
  // While a line is being edited, Redraw must follow.
  void SetColumns(size_t columns);
  // By its termcap name. Does nothing if the terminal lacks it.
  void SendCapability(const char* name);
  // Whether the cursor stays on a row after its last column is filled.
  bool WrapsLate() const;

 private:
  struct Callbacks;
  struct FileCloser {
    void operator()(FILE* file) const { std::fclose(file); }
  };

  Libedit(const ReaderOptions& options, const History& history)
      : terminal_type_(options.terminal_type), keys_(options.keys), history_(history) {}

  bool Start();
  bool BindKeys();
  void DeliverDrawing();
  void KeepRoomBelowLine();
  void SetNumber(const char* name, size_t value);
  // Empty if the terminal lacks it.
  std::string_view Capability(const char* name) const;

  std::string terminal_type_;  // libedit keeps a pointer to it.
  KeyMap keys_;
  const History& history_;
  // What libedit has written to `stream_`, and the client has yet to be given.
  char* drawing_ = nullptr;
  size_t drawing_size_ = 0;
  std::unique_ptr<FILE, FileCloser> stream_;
  editline* editline_ = nullptr;
  Client* client_ = nullptr;
  std::wstring prompt_;
  size_t columns_ = 0;
  size_t rows_ = 0;
  size_t last_length_ = 0;
  // Typing cannot fill `rows_` before the line is this long.
  size_t safe_length_ = 0;
  size_t recalled_age_ = 0;
  std::wstring recalled_;
};

}  // namespace gno::shell
