// The editing of one line: it joins libedit to the console, and adds completion.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "gno/shell/editing/console.h"
#include "gno/shell/editing/history_search.h"
#include "gno/shell/editing/libedit.h"
#include "gno/shell/editing/prompt.h"
#include "gno/shell/editing/wide_text.h"

namespace gno::shell {

class Editor final : private Libedit::Client {
 public:
  Editor(Libedit& libedit, Console& console, const CompletionSource& source,
         std::string_view prompt);
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;
  ~Editor() override { libedit_.Attach(nullptr); }

  // The console shows the prompt already, and `echoed` characters after it, which will be read
  // again. Only a line that is entered leaves the cursor on a new row.
  Line Run(size_t echoed);

 private:
  std::optional<wchar_t> ReadCharacter() override;
  void Draw(std::string_view bytes) override;
  Libedit::Next OnTab() override;
  Libedit::Next OnControlD() override;
  Libedit::Next OnControlL() override;
  Libedit::Next OnControlR() override;

  void TakeOverRow(size_t echoed);
  bool ReplaceSpecialKey();
  std::optional<char> AwaitKey();
  std::optional<char> PeekKey();
  wchar_t Translate(char key) const;
  // False if the key ends the search.
  bool ContinueSearch(wchar_t key);
  void ShowBelow(std::string_view rows);
  void FollowResize();

  ScopedCharacterSet character_set_;
  Libedit& libedit_;
  Console& console_;
  const CompletionSource& source_;
  PromptLayout prompt_;
  size_t columns_;
  char last_key_ = 0;
  std::optional<HistorySearch> search_;
};

}  // namespace gno::shell
