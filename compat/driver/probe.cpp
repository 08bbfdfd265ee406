#include "compat/driver/probe.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <absl/strings/strip.h>
#include <absl/strings/substitute.h>

#include <set>

namespace gno::compat {
namespace {

NameSet TestedMacros(const Sources& sources, const Catalog& gno_macros) {
  NameSet tested;
  for (const SourceFile& file : sources) {
    if (!file.text.ok()) continue;
    for (const Directive& directive : file.text->Directives()) {
      if (!IsConditional(directive)) continue;
      for (const std::string_view name : file.text->Names(directive.arguments, directive.end)) {
        if (!gno_macros.HeaderOf(name)) tested.emplace(name);
      }
    }
  }
  return tested;
}

// A header that GNO does not have was asked for with the host in mind, so its macros may be tested.
std::string Questions(const Words& headers, const Catalog& gno_macros, bool lists_macros) {
  std::string text = lists_macros ? "#include <gno-cc/prelude.h>\n" : "";
  for (size_t index = 0; index < headers.size(); ++index) {
    const bool is_read = lists_macros && gno_macros.HasHeader(headers[index]);
    absl::SubstituteAndAppend(
        &text, "#if __has_include(<$0>)\n#define GNOCC_FOUND $1\n#undef GNOCC_FOUND\n$2#endif\n",
        headers[index], index, is_read ? "#include <" + headers[index] + ">\n" : "");
  }
  return text;
}

// `answers` is the output of `cc -E -dD`.
Probe Read(const std::string& answers, const Words& headers, const NameSet& tested,
           const std::string& gno_headers) {
  Probe probe;
  bool is_gnos = false;
  int gcc_version = 0;
  for (absl::string_view line : absl::StrSplit(answers, '\n')) {
    if (absl::StartsWith(line, "# ")) is_gnos = absl::StrContains(line, gno_headers);
    if (!absl::ConsumePrefix(&line, "#define ")) continue;
    const std::string name(line.substr(0, line.find_first_of(" (")));
    int value = 0;
    const bool is_number = absl::SimpleAtoi(line.substr(name.size()), &value);
    if (name == "GNOCC_FOUND" && is_number)
      probe.system_headers.insert(headers.at(static_cast<size_t>(value)));
    if (name == "__clang_major__") probe.compiler = {Compiler::Family::kClang, value};
    if (name == "__GNUC__") gcc_version = value;
    if (!is_gnos && tested.contains(name)) probe.foreign_macros.insert(name);
  }
  if (probe.compiler.family == Compiler::Family::kGcc) probe.compiler.version = gcc_version;
  return probe;
}

}  // namespace

bool IsConditional(const Directive& directive) {
  return directive.name.starts_with("if") || directive.name.starts_with("elif");
}

absl::StatusOr<Probe> ProbeHost(const Workshop& workshop, const Words& arguments,
                                const std::string& gno_headers, const Catalog& gno_macros,
                                const Sources& sources) {
  std::set<std::string> named;
  for (const SourceFile& file : sources) {
    for (const Inclusion& inclusion : file.inclusions) {
      for (const std::string& name : inclusion.system_names) {
        if (name.find_first_of(">\\") == name.npos) named.insert(name);
      }
    }
  }
  const Words headers(named.begin(), named.end());
  const NameSet tested = TestedMacros(sources, gno_macros);

  const std::string questions = workshop.directory() + "/probe.c";
  const std::string answers = workshop.directory() + "/probe.i";
  absl::Status status = WriteWholeFile(questions, Questions(headers, gno_macros, !tested.empty()));
  if (status.ok())
    status = workshop.RunCompiler(Join({arguments, {"-w", "-E", "-dD", questions, "-o", answers}}));
  if (!status.ok()) return status;
  const absl::StatusOr<std::string> text = ReadWholeFile(answers);
  if (!text.ok()) return text.status();
  return Read(*text, headers, tested, gno_headers);
}

}  // namespace gno::compat
