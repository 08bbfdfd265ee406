// The steps of Translate, each in a file of its own.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <string>
#include <vector>

#include "compat/translate/expressions.h"
#include "compat/translate/outline.h"
#include "compat/translate/source.h"
#include "compat/translate/translate.h"
#include "compat/translate/types.h"

namespace gno::compat {

struct Unit {
  explicit Unit(Source read);

  Source source;
  Outline outline;
  Types types;
  size_t program_start = 0;  // Every token before this is a header's.
  absl::flat_hash_set<std::string_view> defined;
  std::vector<Diagnostic> diagnostics;

  void Report(Severity severity, Place place, std::string message) {
    diagnostics.push_back({severity, std::string(place.file), place.line, std::move(message)});
  }

  // Whether `name` is a function, variable or type of the program's own making.
  [[nodiscard]] bool Defines(std::string_view name) const { return defined.contains(name); }
};

// orca.cpp. This pass runs before the outline is made, the others after.
void TranslateOrcaWords(Source& source);
void MakeMainReturnZero(Unit& unit);

// escapes.cpp
void TranslateEscapes(Unit& unit);

// iigs.cpp. Returns Translation::empty_headers.
std::vector<std::string> RefuseIigsCode(Unit& unit, const Catalog& toolbox);

// addresses.cpp
void RefuseFixedAddresses(Unit& unit);

// clashes.cpp
void SettleNameClashes(Unit& unit);
// Gives the declaration a name that nothing uses.
void HideDeclaration(Source& source, const Declaration& declaration);

// redeclarations.cpp
void ReconcileDeclarations(Unit& unit);

// leniency.cpp
void MergeCharTypes(Unit& unit);
void ForgiveWhatOrcaForgave(Unit& unit);

// widths.cpp
void LendVariablesOfOtherWidths(Unit& unit);
void CompareAtGnosWidths(Unit& unit);

// formats.cpp
void FitFormatsToArguments(Unit& unit);

// library.cpp
void ChooseCallsByArgumentCount(Unit& unit);
void MakeStreamsConstantInInitializers(Unit& unit);
void ReadWindowsAsBsdDid(Unit& unit);
void DropTagOfFdSet(Unit& unit);

// descriptors.cpp
void RenumberDescriptors(Unit& unit, DescriptorNumbers numbers);

// reference_numbers.cpp
void RenumberReferences(Unit& unit);

// layouts.cpp. If it returns true, types have changed and the text must be read again.
bool GiveStructuresIigsLayouts(Unit& unit);

// line_ends.cpp
void AcceptHostLineEnds(Unit& unit);

}  // namespace gno::compat
