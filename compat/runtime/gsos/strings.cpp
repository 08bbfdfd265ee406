#include "compat/runtime/gsos/strings.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

constexpr size_t kBufferHeader = 2 * sizeof(Word);
constexpr size_t kLongest = USHRT_MAX - 1;

// The records declare less text than a string may have, so it is reached by address.
char* TextOf(void* string) { return static_cast<char*>(string) + sizeof(Word); }

// Pads the text with zeros up to `length`.
GSStringPtr Fill(GSStringPtr string, Word length, const char* text) {
  string->length = length;
  if (text != nullptr) {
    stpncpy(TextOf(string), text, length);
  } else {
    TextOf(string)[0] = '\0';
  }
  TextOf(string)[length] = '\0';
  return string;
}

GSStringPtr ResizeString(GSStringPtr old, Word length, const char* text) {
  auto* const string = static_cast<GSStringPtr>(realloc(old, sizeof *old + length));
  return string != nullptr ? Fill(string, length, text) : nullptr;
}

ResultBufPtr ResizeBuffer(ResultBufPtr old, Word room, const char* text) {
  const Word kept = old != nullptr ? std::min(old->bufString.length, room) : Word{0};
  auto* const buffer = static_cast<ResultBufPtr>(realloc(old, sizeof *old + room));
  if (buffer == nullptr) return nullptr;
  buffer->bufSize = static_cast<Word>(std::min<size_t>(kBufferHeader + room, USHRT_MAX));
  if (text != nullptr) {
    Fill(&buffer->bufString, static_cast<Word>(strnlen(text, room)), text);
  } else {
    buffer->bufString.length = kept;
    TextOf(&buffer->bufString)[kept] = '\0';
  }
  TextOf(&buffer->bufString)[room] = '\0';
  return buffer;
}

bool Fits(const char* text) {
  if (strlen(text) > kLongest) errno = EINVAL;
  return strlen(text) <= kLongest;
}

}  // namespace

std::string_view GsText(const void* string) {
  if (string == nullptr) return "";
  Word length = 0;
  memcpy(&length, string, sizeof length);
  return {static_cast<const char*>(string) + sizeof length, length};
}

std::string_view PascalText(const void* string) {
  if (string == nullptr) return "";
  return {static_cast<const char*>(string) + 1, *static_cast<const Byte*>(string)};
}

ToolError PutResult(void* buffer, std::string_view text) {
  if (buffer == nullptr) return 0;
  auto* const result = static_cast<ResultBufPtr>(buffer);
  if (result->bufSize < kBufferHeader) return buffTooSmall;
  result->bufString.length = static_cast<Word>(std::min(text.size(), kLongest));
  if (kBufferHeader + text.size() > result->bufSize) return buffTooSmall;
  memmove(TextOf(&result->bufString), text.data(), text.size());
  return 0;
}

ToolError PutPascal(void* string, std::string_view text) {
  if (string == nullptr) return 0;
  const size_t length = std::min<size_t>(text.size(), UCHAR_MAX);
  memmove(static_cast<char*>(string) + 1, text.data(), length);
  *static_cast<Byte*>(string) = static_cast<Byte>(length);
  return length == text.size() ? 0 : buffTooSmall;
}

GsString::GsString(std::string_view text)
    : length_(static_cast<Word>(std::min(text.size(), sizeof text_ - 1))) {
  std::copy_n(text.data(), length_, text_);
}

GNOCC_ENTRY GSStringPtr GIinit(Word length, const char* text) {
  return ResizeString(nullptr, length, text);
}

GNOCC_ENTRY GSStringPtr GIchange(GSStringPtr string, Word length, const char* text) {
  return ResizeString(string, length, text);
}

GNOCC_ENTRY ResultBufPtr GOinit(Word room, const char* text) {
  return ResizeBuffer(nullptr, room, text);
}

GNOCC_ENTRY ResultBufPtr GOchange(ResultBufPtr buffer, Word room, const char* text) {
  return ResizeBuffer(buffer, room, text);
}

GNOCC_ENTRY GSStringPtr __C2GS(const char* text, GSStringPtr string) {
  return Fits(text) ? Fill(string, static_cast<Word>(strlen(text)), text) : nullptr;
}

GNOCC_ENTRY GSStringPtr __C2GSMALLOC(const char* text) {
  return Fits(text) ? ResizeString(nullptr, static_cast<Word>(strlen(text)), text) : nullptr;
}

GNOCC_ENTRY char* __GS2C(char* text, GSStringPtr string) {
  const std::string_view from = GsText(string);
  memmove(text, from.data(), from.size());
  text[from.size()] = '\0';
  return text;
}

GNOCC_ENTRY char* __GS2CMALLOC(GSStringPtr string) {
  return strndup(GsText(string).data(), GsText(string).size());
}

}  // namespace gno::compat
