// The part of the lexer that reads within a word.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "gno/shell/syntax/ast.h"
#include "gno/shell/syntax/cursor.h"

namespace gno::shell {

// A word can hold whole commands, so reading one calls back into the grammar.
class NestedParser {
 public:
  // Parses from after the "$(" at `start` to after its ")".
  virtual CommandList ParseSubstitution(const Position& start) = 0;
  // These two take text that has been cut from the input, and the line that it began on.
  virtual CommandList ParseBackquoted(std::string_view text, int line) = 0;
  virtual Word ParseDocument(std::string_view text, int line) = 0;

 protected:
  ~NestedParser() = default;
};

// Reads one word: its quotes and expansions.
class WordReader {
 public:
  WordReader(Cursor& cursor, NestedParser& parser) : cursor_(cursor), parser_(parser) {}

  // Reads up to the first unquoted blank, operator or line end.
  Word ReadWord() &&;
  // The same for the word that will end a here-document, in which nothing is an expansion.
  Word ReadDelimiter() &&;
  // Reads all the input as if in double quotes, except that a double quote is ordinary.
  Word ReadDocument() &&;

 private:
  // Quotes: word_reader.cpp. A piece is an expansion, a quotation or a run of other characters.
  void ReadUnquotedPiece();
  void ReadQuotedPiece(std::string_view escapable);
  void ReadEscaped();
  void ReadSingleQuoted();
  void ReadDoubleQuoted(std::string_view escapable);
  void ReadDollarQuoted(const Position& dollar);
  // The text of the literal at the end of the word, started if need be.
  std::string& OpenLiteral(Quoting quoting);
  Word Finish();

  // Expansions: expansion_reader.cpp.
  void ReadDollar(Quoting quoting);
  void ReadBackquoted(Quoting quoting);
  bool ReadArithmetic(const Position& dollar, Quoting quoting);
  void ReadBracedParameter(const Position& dollar, Quoting quoting);
  std::string ReadParameterName();
  Parameter::Form ReadParameterOperator(Parameter& parameter);
  std::shared_ptr<const Word> ReadToBrace(const Position& dollar, Quoting quoting);
  std::string ReadWhile(bool (*wanted)(char));

  Cursor& cursor_;
  NestedParser& parser_;
  Word word_;
  bool expands_ = true;
};

}  // namespace gno::shell
