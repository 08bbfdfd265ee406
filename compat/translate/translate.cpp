#include "compat/translate/translate.h"

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {

bool Unit::Defines(std::string_view name) const {
  return std::ranges::any_of(outline.declarations, [&](const Declaration& declaration) {
    const Token& token = source[declaration.name];
    return token.origin == Origin::kProgram && token.spelling == name &&
           declaration.entity != Entity::kTag && IsDefinition(declaration);
  });
}

Translation Translate(std::string_view preprocessed, DescriptorNumbers descriptors) {
  Unit unit{Source(preprocessed), {}, {}};
  TranslateOrcaWords(unit.source);
  unit.outline = OutlineOf(unit.source);

  RefuseIigsCode(unit);
  SettleNameClashes(unit);
  ChooseCallsByArgumentCount(unit);
  MakeStreamsConstantInInitializers(unit);
  DropTagOfFdSet(unit);
  RenumberDescriptors(unit, descriptors);
  MakeMainReturnZero(unit);
  AcceptHostLineEnds(unit);

  return {unit.source.Text(), std::move(unit.diagnostics),
          std::optional<std::string>(unit.source.toolbox_header())};
}

}  // namespace gno::compat
