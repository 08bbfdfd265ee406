// $0, and $1, $2 and so on.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace gno::shell {

class Arguments {
 public:
  Arguments() = default;
  // $1 is the word after the first `skipped`.
  explicit Arguments(std::vector<std::string> words, std::size_t skipped = 0)
      : words_(std::move(words)), skipped_(skipped) {}

  std::span<const std::string> values() const { return std::span(words_).subspan(skipped_); }
  // There must be that many.
  void Shift(std::size_t count) { skipped_ += count; }

 private:
  std::vector<std::string> words_;
  std::size_t skipped_ = 0;
};

struct PositionalParameters {
  std::string shell_name;
  Arguments arguments;
};

}  // namespace gno::shell
