// Field splitting, and then globs.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/expansion/characters.h"
#include "gno/shell/expansion/sink.h"

namespace gno::shell {

// Turns the expanded parts of one word into fields, and adds them to `fields`.
class FieldBuilder final : public Sink {
 public:
  enum class Globs { kOn, kOff };

  FieldBuilder(const Variables& variables, Globs globs, std::vector<std::string>& fields)
      : variables_(variables), globs_(globs), fields_(fields) {}

  void Append(std::string_view text, Quoting quoting) override;
  void AppendResult(std::string_view text, Quoting quoting) override;
  bool MakesFields() const override { return true; }
  void AppendList(std::span<const std::string> values, Quoting quoting) override;

  void Finish() {
    if (started_) EndField();
  }

 private:
  void Split(std::string_view text);
  void MakeRoomForFieldsOf(std::string_view text, const Separators& separators);
  void EndFieldAtBlank();
  void EndField();

  const Variables& variables_;
  Globs globs_;
  std::vector<std::string>& fields_;
  std::string text_;
  // The text with what was quoted escaped, once that makes a difference.
  std::optional<std::string> pattern_;
  bool started_ = false;
  bool may_be_glob_ = false;
  // Blanks and the one other separator after them, as in "a : b", count once.
  bool blank_ended_field_ = false;
};

}  // namespace gno::shell
