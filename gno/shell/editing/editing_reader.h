// Reads lines with editing. Plain text needs only to be echoed, so libedit is not called until
// some key asks for more.
#pragma once

#include <memory>
#include <string_view>

#include "gno/shell/editing/console.h"
#include "gno/shell/editing/libedit.h"
#include "gno/shell/editing/line_reader.h"
#include "gno/shell/editing/plain_reader.h"

namespace gno::shell {

class EditingReader final : public LineReader {
 public:
  EditingReader(const ReaderOptions& options, ReaderHooks& hooks, std::unique_ptr<Libedit> libedit)
      : plain_(options, hooks),
        output_(options.output),
        hooks_(hooks),
        libedit_(std::move(libedit)) {}

  Line ReadLine(std::string_view prompt) override;

 private:
  Line Collect(Console& console, std::string_view prompt);

  PlainReader plain_;
  posix::Fd output_;
  ReaderHooks& hooks_;
  std::unique_ptr<Libedit> libedit_;
  bool queue_damaged_ = false;
};

}  // namespace gno::shell
