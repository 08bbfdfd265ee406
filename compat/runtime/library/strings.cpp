// The string functions of ORCA/C and GNO that glibc and libbsd lack, or do otherwise.
#include <strings.h>

#include <algorithm>
#include <cctype>
#include <climits>
#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

int Offset(const char* text, const char* found) {
  return found != nullptr ? static_cast<int>(found - text) : -1;
}

char* Convert(char* text, int (*convert)(int)) {
  for (char* at = text; *at != '\0'; ++at) {
    *at = static_cast<char>(convert(static_cast<unsigned char>(*at)));
  }
  return text;
}

char* FormatToEnd(char* buffer, size_t size, const char* format, va_list arguments) {
  if (size == 0 || vsnprintf(buffer, size, format, arguments) < 0) return buffer;
  return buffer + strlen(buffer);
}

}  // namespace

// ORCA/C copies from the front, so programs close a gap with strcpy(text, text + 1).
GNOCC_ENTRY void* gnocc_memcpy(void* to, const void* from, size_t size) {
  return memmove(to, from, size);
}

GNOCC_ENTRY void* gnocc_strcpy(char* to, const char* from) {
  return memmove(to, from, strlen(from) + 1);
}

GNOCC_ENTRY char* gnocc_strcat(char* to, const char* from) {
  memmove(to + strlen(to), from, strlen(from) + 1);
  return to;
}

GNOCC_ENTRY char* gnocc_strncpy(char* to, const char* from, size_t size) {
  const size_t length = strnlen(from, size);
  memmove(to, from, length);
  memset(to + length, 0, size - length);
  return to;
}

GNOCC_ENTRY int gnocc_stricmp(const char* left, const char* right) {
  return strcasecmp(left, right);
}

GNOCC_ENTRY int gnocc_strincmp(const char* left, const char* right, unsigned length) {
  return strncasecmp(left, right, length);
}

GNOCC_ENTRY int gnocc_strpos(const char* text, int byte) {
  return Offset(text, strchr(text, byte));
}

GNOCC_ENTRY int gnocc_strrpos(const char* text, int byte) {
  return Offset(text, strrchr(text, byte));
}

GNOCC_ENTRY char* gnocc_strrpbrk(char* text, const char* set) {
  char* last = nullptr;
  for (char* at = strpbrk(text, set); at != nullptr; at = strpbrk(at + 1, set)) last = at;
  return last;
}

// ORCA/C takes a null `separators` to mean those of the last call.
GNOCC_ENTRY char* gnocc_strtok(char* text, const char* separators) {
  static thread_local const char* last_separators = "";
  static thread_local char* rest = nullptr;
  if (separators != nullptr) last_separators = separators;
  return text != nullptr || rest != nullptr ? strtok_r(text, last_separators, &rest) : nullptr;
}

GNOCC_ENTRY char* gnocc_strupr(char* text) { return Convert(text, toupper); }

GNOCC_ENTRY char* gnocc_strlwr(char* text) { return Convert(text, tolower); }

GNOCC_ENTRY char* gnocc_strrev(char* text) {
  std::reverse(text, text + strlen(text));
  return text;
}

GNOCC_ENTRY void* gnocc_strset(char* text, int byte) { return memset(text, byte, strlen(text)); }

GNOCC_ENTRY void* gnocc_strnset(char* text, int byte, unsigned length) {
  return memset(text, byte, strnlen(text, length));
}

GNOCC_ENTRY int gnocc_iscsymf(int byte) { return isalpha(byte) != 0 || byte == '_' ? 1 : 0; }

GNOCC_ENTRY int gnocc_iscsym(int byte) { return isalnum(byte) != 0 || byte == '_' ? 1 : 0; }

GNOCC_ENTRY int gnocc_isodigit(int byte) { return byte >= '0' && byte <= '7' ? 1 : 0; }

GNOCC_ENTRY int gnocc_toint(int byte) {
  if (isxdigit(byte) == 0) return -1;
  return isdigit(byte) != 0 ? byte - '0' : tolower(byte) - 'a' + 10;
}

// A Pascal string starts with its length. Both results last until the next call.
GNOCC_ENTRY char* gnocc_c2pstr(const char* text) {
  static char pascal[UCHAR_MAX + 2];
  const size_t length = strnlen(text, UCHAR_MAX);
  pascal[0] = static_cast<char>(length);
  *std::copy_n(text, length, pascal + 1) = '\0';
  return pascal;
}

GNOCC_ENTRY char* gnocc_p2cstr(const char* pascal) {
  static char text[UCHAR_MAX + 1];
  *std::copy_n(pascal + 1, static_cast<unsigned char>(pascal[0]), text) = '\0';
  return text;
}

GNOCC_ENTRY char* gnocc_vsprintmt(char* buffer, size_t size, const char* format,
                                  va_list arguments) {
  return FormatToEnd(buffer, size, format, arguments);
}

GNOCC_ENTRY char* gnocc_sprintmt(char* buffer, size_t size, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char* const end = FormatToEnd(buffer, size, format, arguments);
  va_end(arguments);
  return end;
}

}  // namespace gno::compat
