// Shell variables, and the environment that commands inherit.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace gno::shell {

// What IFS starts as, and how fields are split while it is unset.
inline constexpr std::string_view kDefaultIfs = " \t\n";

// The shell's variables. Names are the caller's to check, with IsName.
class Variables {
 public:
  // Starts with IFS alone.
  Variables();
  Variables(const Variables&) = delete;
  Variables& operator=(const Variables&) = delete;
  ~Variables() = default;

  // Sets and exports each "name=value" of a null-terminated array such as `environ`. As in dash,
  // entries with no valid name are dropped, and IFS keeps its value so that a caller cannot change
  // how a script is split.
  void Import(const char* const* environment);

  // Gives nullopt if unset. The view lasts until that variable changes, and is followed by a NUL.
  std::optional<std::string_view> Get(std::string_view name) const;

  // An exported variable stays exported.
  void Set(std::string_view name, std::string_view value);
  // An unset variable reaches the environment once it is set.
  void Export(std::string_view name);
  // Forgets both the value and the export.
  void Unset(std::string_view name);

  // The array for execve. It lasts, and is not rebuilt, until an exported variable changes.
  char* const* Environment();

  // The output of `set` and of `export -p`: sorted, and quoted for re-input.
  std::string ListAll() const;
  std::string ListExported() const;

 private:
  friend class TemporaryVariables;

  struct Variable {
    std::string entry;  // "name=value", ready for execve; empty while unset.
    bool exported = false;
  };

  Variable& FindOrAdd(std::string_view name);

  std::map<std::string, Variable, std::less<>> variables_;
  std::vector<char*> environment_;  // Empty when out of date.
};

// The assignments before a command, as in `LC_ALL=C sort`: set and exported for as long as this
// object lives.
class TemporaryVariables {
 public:
  explicit TemporaryVariables(Variables& variables) : variables_(variables) {}
  TemporaryVariables(const TemporaryVariables&) = delete;
  TemporaryVariables& operator=(const TemporaryVariables&) = delete;
  ~TemporaryVariables();

  void Set(std::string_view name, std::string_view value);

 private:
  Variables& variables_;
  std::vector<std::pair<std::string, Variables::Variable>> saved_;
};

// `text` in single quotes, as dash writes it in `set`, `export` and `trap`.
std::string SingleQuoted(std::string_view text);

}  // namespace gno::shell
