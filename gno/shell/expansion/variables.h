// Shell variables, and the environment that commands inherit.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "gno/shell/name_map.h"
#include "gno/shell/string_array.h"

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
  // Differs after each assignment, even of the same value.
  std::uint64_t Version(std::string_view name) const;

  // Both fail for a read-only variable. An exported one stays exported until it is unset.
  absl::Status Assign(std::string_view name, std::string value);
  absl::Status Unset(std::string_view name);
  // For the shell's own defaults: it heeds neither read-only nor `export_all`.
  void Set(std::string_view name, std::string_view value);

  // An unset variable reaches the environment once it is set.
  void Export(std::string_view name);
  void MakeReadOnly(std::string_view name) { ToChange(name).read_only = true; }

  // A function's call opens a frame. Closing it gives the variables that were made local in it
  // their old values and attributes again.
  std::size_t frames() const { return frames_.size(); }
  void OpenFrame() { frames_.push_back(locals_.size()); }
  void MakeLocal(std::string_view name);
  void CloseFramesTo(std::size_t count);

  // For execve. Every launch shares one copy, until an exported variable changes.
  const std::shared_ptr<const StringArray>& Environment();

  // The output of `set`, `export -p` and `readonly -p`: sorted, and quoted for re-input.
  std::string ListAll() const;
  std::string ListExported() const { return List("export ", &Variable::exported); }
  std::string ListReadOnly() const { return List("readonly ", &Variable::read_only); }

  bool export_all = false;  // set -a
  int line = 0;             // LINENO, unless that has been set.

 private:
  friend class TemporaryVariables;
  friend class VariableRollback;

  struct Variable {
    std::string value;
    std::uint64_t version = 0;
    bool is_set = false;
    bool exported = false;
    bool read_only = false;
  };
  using Saved = std::vector<std::pair<std::string, Variable>>;

  Variable& FindOrAdd(std::string_view name);
  Variable& ToChange(std::string_view name);
  void Store(Variable& variable, std::string&& value);
  void Restore(Saved& saved, std::size_t kept);
  std::vector<const NameMap<Variable>::value_type*> Sorted(bool Variable::*wanted) const;
  std::string List(std::string_view command, bool Variable::*wanted) const;

  NameMap<Variable> variables_;
  std::uint64_t clock_ = 0;
  Saved locals_;
  Saved* journal_ = nullptr;                        // While there is a VariableRollback.
  std::vector<std::size_t> frames_;                 // Where each starts in `locals_`.
  std::shared_ptr<const StringArray> environment_;  // Null when out of date.
  mutable std::string line_text_;
};

// The assignments before a command, as in `LC_ALL=C sort`: set and exported for as long as this
// object lives.
class TemporaryVariables {
 public:
  explicit TemporaryVariables(Variables& variables) : variables_(variables) {}
  TemporaryVariables(const TemporaryVariables&) = delete;
  TemporaryVariables& operator=(const TemporaryVariables&) = delete;
  ~TemporaryVariables() {
    if (!saved_.empty()) variables_.Restore(saved_, 0);
  }

  absl::Status Assign(std::string_view name, std::string value);

 private:
  Variables& variables_;
  Variables::Saved saved_;
};

// Undoes every change that was made to the variables while it lived. One at a time.
class VariableRollback {
 public:
  explicit VariableRollback(Variables& variables)
      : variables_(variables), frames_(variables.frames()) {
    variables.journal_ = &journal_;
  }
  VariableRollback(const VariableRollback&) = delete;
  VariableRollback& operator=(const VariableRollback&) = delete;
  ~VariableRollback();

 private:
  Variables& variables_;
  std::size_t frames_;
  Variables::Saved journal_;
};

// `text` in single quotes, as dash writes it in `set`, `export` and `trap`.
std::string SingleQuoted(std::string_view text);

}  // namespace gno::shell
