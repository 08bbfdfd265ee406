#include "gno/shell/execution/command_search.h"

namespace gno::shell {
namespace {

// Steps over `command [-p] [--]`. False for any other use of it, which the builtin sees to.
bool SkipCommand(std::span<const std::string> words, Target& target) {
  std::size_t index = target.name_index + 1;
  bool standard_path = target.standard_path;
  while (index < words.size() && words[index].size() > 1 && words[index].starts_with('-')) {
    const std::string& option = words[index++];
    if (option == "--") break;
    if (option.find_first_not_of('p', 1) != std::string::npos) return false;
    standard_path = true;
  }
  if (index == words.size()) return false;
  target.name_index = index;
  target.standard_path = standard_path;
  return true;
}

}  // namespace

Target FindTarget(const Shell& shell, std::span<const std::string> words) {
  Target target;
  if (words.empty()) return target;
  target.builtin = FindBuiltin(words.front());
  if (!target.special() && !shell.functions.empty()) {
    if (const auto found = shell.functions.find(words.front()); found != shell.functions.end()) {
      return {Target::Kind::kFunction, nullptr, found->second};
    }
  }
  while (target.builtin != nullptr && target.builtin->run == RunCommandBuiltin &&
         SkipCommand(words, target)) {
    target.builtin = FindBuiltin(words[target.name_index]);
  }
  if (target.builtin == nullptr && NamesJob(shell, words.front())) target.builtin = &kBareJobSpec;
  target.kind = target.builtin != nullptr ? Target::Kind::kBuiltin : Target::Kind::kProgram;
  return target;
}

Program MakeProgram(Shell& shell, std::span<const std::string> arguments, const Target& target) {
  Program program(arguments, shell.variables.Environment());
  program.error_prefix = shell.ErrorPrefix();
  if (arguments.front().find('/') != std::string::npos) return program;
  if (target.standard_path) {
    program.search_path = StandardPath();
  } else {
    program.search_path = shell.variables.Get("PATH").value_or("");
    program.likely_path = shell.paths.Find(arguments.front(), shell.variables);
  }
  return program;
}

}  // namespace gno::shell
