#include "gno/shell/editing/line_reader.h"

#include <utility>

#include "gno/shell/editing/editing_reader.h"
#include "gno/shell/editing/libedit.h"
#include "gno/shell/editing/plain_reader.h"
#include "gno/shell/editing/wide_text.h"
#include "posix/terminal.h"

namespace gno::shell {

std::unique_ptr<LineReader> MakeLineReader(const ReaderOptions& options, ReaderHooks& hooks,
                                           const History& history) {
  if (posix::CheckTerminal(options.input).ok() && posix::CheckTerminal(options.output).ok()) {
    const ScopedCharacterSet character_set;
    if (std::unique_ptr<Libedit> libedit = Libedit::Create(options, history)) {
      return std::make_unique<EditingReader>(options, hooks, std::move(libedit));
    }
  }
  return std::make_unique<PlainReader>(options, hooks);
}

}  // namespace gno::shell
