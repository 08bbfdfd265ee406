// regcomp and regerror, with the flags that BSD has and glibc lacks.
#include <regex.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {

// As in compat/include/regex.h.
constexpr int kLiteral = 0x100;
constexpr int kEndIsGiven = 0x200;
constexpr int kCodeToName = 0x100;
constexpr int kNameToCode = 0xff;

constexpr struct {
  int code;
  const char* name;
} kRegexErrors[] = {
    {REG_NOMATCH, "REG_NOMATCH"}, {REG_BADPAT, "REG_BADPAT"},   {REG_ECOLLATE, "REG_ECOLLATE"},
    {REG_ECTYPE, "REG_ECTYPE"},   {REG_EESCAPE, "REG_EESCAPE"}, {REG_ESUBREG, "REG_ESUBREG"},
    {REG_EBRACK, "REG_EBRACK"},   {REG_EPAREN, "REG_EPAREN"},   {REG_EBRACE, "REG_EBRACE"},
    {REG_BADBR, "REG_BADBR"},     {REG_ERANGE, "REG_ERANGE"},   {REG_ESPACE, "REG_ESPACE"},
    {REG_BADRPT, "REG_BADRPT"},   {100, "REG_EMPTY"},           {101, "REG_ASSERT"},
    {102, "REG_INVARG"}};

GNOCC_ENTRY int gnocc_regcomp(regex_t* compiled, const char* pattern, int flags) {
  const size_t length = (flags & kEndIsGiven) != 0
                            ? static_cast<size_t>(compiled->fastmap - pattern)
                            : strlen(pattern);
  auto* const copy = static_cast<char*>(calloc(2, length + 1));
  if (copy == nullptr) return REG_ESPACE;
  char* end = copy;
  for (size_t at = 0; at < length && pattern[at] != '\0'; ++at) {
    if ((flags & kLiteral) != 0 && strchr(".[*^$\\", pattern[at]) != nullptr) *end++ = '\\';
    *end++ = pattern[at];
  }
  const int result = regcomp(compiled, copy, flags & ~(kLiteral | kEndIsGiven));
  free(copy);
  return result;
}

GNOCC_ENTRY size_t gnocc_regerror(int code, const regex_t* compiled, char* text, size_t size) {
  const auto put = [&](const char* format, auto value) {
    return static_cast<size_t>(snprintf(text, size, format, value)) + 1;
  };
  if (code == kNameToCode) {
    for (const auto& error : kRegexErrors) {
      if (strcmp(error.name, compiled->fastmap) == 0) return put("%d", error.code);
    }
    return put("%d", 0);
  }
  if (code >= 0 && code <= REG_ERPAREN) return regerror(code, compiled, text, size);
  code &= ~kCodeToName;  // The host aborts on a code that it has no message for, so name those too.
  for (const auto& error : kRegexErrors) {
    if (error.code == code) return put("%s", error.name);
  }
  return put("REG_0x%x", code);
}

}  // namespace gno::compat
