// The steps of Translate, each in a file of its own.
#pragma once

#include <string>
#include <vector>

#include "compat/translate/outline.h"
#include "compat/translate/source.h"
#include "compat/translate/translate.h"

namespace gno::compat {

struct Unit {
  Source source;
  Outline outline;
  std::vector<Diagnostic> diagnostics;

  void Report(Severity severity, Place place, std::string message) {
    diagnostics.push_back({severity, std::string(place.file), place.line, std::move(message)});
  }

  // Whether `name` is a function, variable or type of the program's own making.
  [[nodiscard]] bool Defines(std::string_view name) const;
};

// orca.cpp. This pass runs before the outline is made, the others after.
void TranslateOrcaWords(Source& source);
void MakeMainReturnZero(Unit& unit);

// iigs.cpp
void RefuseIigsCode(Unit& unit);

// clashes.cpp
void SettleNameClashes(Unit& unit);

// library.cpp
void ChooseCallsByArgumentCount(Unit& unit);
void MakeStreamsConstantInInitializers(Unit& unit);
void DropTagOfFdSet(Unit& unit);

// descriptors.cpp
void RenumberDescriptors(Unit& unit, DescriptorNumbers numbers);

// line_ends.cpp
void AcceptHostLineEnds(Unit& unit);

}  // namespace gno::compat
