// Where the pieces of an expanded word go: into one string, a pattern, or fields.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "gno/shell/expansion/pattern.h"
#include "gno/shell/syntax/word.h"

namespace gno::shell {

class Sink {
 public:
  // Adds text that is never split. It makes a field even if it is empty.
  virtual void Append(std::string_view text, Quoting quoting) = 0;
  // Adds the result of an expansion, which is split unless it is quoted.
  virtual void AppendResult(std::string_view text, Quoting quoting) { Append(text, quoting); }
  virtual bool MakesFields() const { return false; }
  // Adds $@, in which each value ends the field before it. Only for a sink that makes fields.
  virtual void AppendList(std::span<const std::string> /*values*/, Quoting /*quoting*/) {}

 protected:
  ~Sink() = default;
};

class TextSink final : public Sink {
 public:
  explicit TextSink(std::string& text) : text_(text) {}
  void Append(std::string_view text, Quoting /*quoting*/) override { text_ += text; }
  void AppendResult(std::string_view text, Quoting /*quoting*/) override { text_ += text; }

 private:
  std::string& text_;
};

class PatternSink final : public Sink {
 public:
  explicit PatternSink(std::string& pattern) : pattern_(pattern) {}
  void Append(std::string_view text, Quoting quoting) override {
    if (quoting == Quoting::kQuoted) return AppendEscaped(text, pattern_);
    pattern_ += text;
  }

 private:
  std::string& pattern_;
};

}  // namespace gno::shell
