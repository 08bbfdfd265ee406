// The part of the lexer that reads within a word.
#pragma once

#include <string>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"

namespace gno::shell {

// A word can hold whole commands, so reading one calls back into the grammar.
class SubstitutionParser {
 public:
  // Parses from after the "$(" at `start` to after its ")".
  virtual CommandList ParseSubstitution(const Position& start) = 0;

 protected:
  ~SubstitutionParser() = default;
};

// Reads one word: its quotes, parameters and command substitutions.
class WordReader {
 public:
  WordReader(Cursor& cursor, SubstitutionParser& substitutions)
      : cursor_(cursor), substitutions_(substitutions) {}

  // Reads up to the first unquoted blank, operator or line end.
  Word ReadWord() &&;
  // Reads all the input as quoted text.
  Word ReadPrompt() &&;

 private:
  void ReadEscaped();
  void ReadSingleQuoted();
  void ReadDoubleQuoted();
  // Reads up to `closer`, but not past it.
  void ReadQuotedText(char closer);
  void ReadDollar(Quoting quoting);
  void ReadSubstitution(const Position& dollar, Quoting quoting);
  void ReadBracedParameter(const Position& dollar, Quoting quoting);
  std::string ReadWhile(bool (*wanted)(char));
  void RefuseBackquote();

  // The text of the literal at the end of the word, started if need be.
  std::string& OpenLiteral(Quoting quoting);

  Cursor& cursor_;
  SubstitutionParser& substitutions_;
  Word word_;
};

}  // namespace gno::shell
