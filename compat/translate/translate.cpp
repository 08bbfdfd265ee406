#include "compat/translate/translate.h"

#include "compat/translate/passes.h"

namespace gno::compat {

Unit::Unit(Source read)
    : source(std::move(read)), outline(OutlineOf(source)), types(source, outline) {
  while (program_start < source.size() && source[program_start].origin != Origin::kProgram) {
    ++program_start;
  }
  for (const Declaration& declaration : outline.declarations) {
    const Token& token = source[declaration.name];
    if (token.origin == Origin::kProgram && declaration.entity != Entity::kTag &&
        IsDefinition(declaration)) {
      defined.insert(token.spelling);
    }
  }
}

Translation Translate(std::string_view preprocessed, const Settings& settings,
                      const Catalog& toolbox) {
  Source source(preprocessed);
  // The passes recurse into brackets, and so does the compiler.
  if (const std::optional<size_t> bracket = source.too_deep()) {
    const Place place = source[*bracket].place;
    const std::string message =
        "brackets nest more than " + std::to_string(kDeepestNesting) + " deep, gno-cc's limit";
    return {"", {{Severity::kError, std::string(place.file), place.line, message}}, {}};
  }
  TranslateOrcaWords(source);
  std::string refitted;
  std::optional<Unit> latest(std::in_place, std::move(source));
  if (GiveStructuresIigsLayouts(*latest)) {
    refitted = latest->source.Text();
    latest.emplace(Source(refitted));
  }
  Unit& unit = *latest;

  std::vector<std::string> empty_headers = RefuseIigsCode(unit, toolbox);
  RefuseFixedAddresses(unit);
  TranslateEscapes(unit);
  if (!settings.char_is_signed) MergeCharTypes(unit);
  SettleNameClashes(unit);
  DropTagOfFdSet(unit);
  MakeMainReturnZero(unit);
  ForgiveWhatOrcaForgave(unit);
  ReconcileDeclarations(unit);

  ChooseCallsByArgumentCount(unit);
  MakeStreamsConstantInInitializers(unit);
  RenumberDescriptors(unit, settings.descriptors);
  if (settings.descriptors != DescriptorNumbers::kHost) RenumberReferences(unit);
  // Each of these may wrap an expression that one before it has wrapped.
  ReadWindowsAsBsdDid(unit);
  LendVariablesOfOtherWidths(unit);
  CompareAtGnosWidths(unit);
  if (settings.line_ends == LineEnds::kInfer) AcceptHostLineEnds(unit);
  FitFormatsToArguments(unit);

  return {unit.source.Text(), std::move(unit.diagnostics), std::move(empty_headers)};
}

}  // namespace gno::compat
