#include "compat/runtime/process/command_line.h"

#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

// Programs hand the line to system(), so it is quoted as the host's shell understands.
constexpr const char* kNeedQuotes = " \t\n\"'\\$`;&|<>()*?[#~";
constexpr const char* kNeedBackslash = "\"\\$`";

char* command_line = nullptr;

bool IsBlank(char byte) { return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; }

bool NeedsBackslash(char byte) { return byte != '\0' && strchr(kNeedBackslash, byte) != nullptr; }

size_t TotalLength(char* const* words) {
  size_t length = 1;
  for (; *words != nullptr; ++words) length += strlen(*words) + 1;
  return length;
}

char* AppendQuoted(char* end, const char* word) {
  if (*word != '\0' && strpbrk(word, kNeedQuotes) == nullptr) return stpcpy(end, word);
  *end++ = '"';
  for (; *word != '\0'; ++word) {
    if (NeedsBackslash(*word)) *end++ = '\\';
    *end++ = *word;
  }
  return stpcpy(end, "\"");
}

// The name is never quoted: programs find their arguments at strlen(argv[0]).
char* Join(const char* name, char* const* argv, char* (*append)(char*, const char*)) {
  auto* const line = static_cast<char*>(calloc(3, TotalLength(argv)));
  if (line == nullptr || argv[0] == nullptr) return line;
  char* end = stpcpy(line, name);
  for (++argv; *argv != nullptr; ++argv) end = append(stpcpy(end, " "), *argv);
  return line;
}

// A host program in between may have passed on a line that was meant for itself.
bool SplitsInto(const char* line, char* const* argv) {
  char* const text = strdup(line);
  if (text == nullptr) return false;
  size_t left = SplitCommandLine(line, text);
  for (const char* word = text; left > 0 && *argv != nullptr && strcmp(word, *argv) == 0; --left) {
    word += strlen(*argv++) + 1;
  }
  free(text);
  return left == 0 && *argv == nullptr;
}

}  // namespace

size_t SplitCommandLine(const char* line, char* text) {
  for (size_t count = 0;; ++count) {
    while (IsBlank(*line)) ++line;
    if (*line == '\0') return count;
    for (bool quoted = false; *line != '\0' && (quoted || !IsBlank(*line)); ++line) {
      if (*line == '"') {
        quoted = !quoted;
        continue;
      }
      if (quoted && *line == '\\' && NeedsBackslash(line[1])) ++line;
      *text++ = *line;
    }
    *text++ = '\0';
  }
}

void RememberCommandLine(char** argv) {
  const char* const given = getenv(kCommandLineVariable);
  const bool is_ours = given != nullptr && SplitsInto(given, argv);
  command_line = is_ours ? strdup(given) : Join(argv[0], argv, AppendQuoted);
  unsetenv(kCommandLineVariable);
}

GNOCC_ENTRY char* gnocc_commandline() { return command_line; }

GNOCC_ENTRY char* gnocc_buildCmd(char* const* argv) {
  const char* name = argv[0];
  for (const char* at = name; at != nullptr && *at != '\0'; ++at) {
    if (*at == '/' || *at == ':') name = at + 1;
  }
  return Join(name, argv, stpcpy);
}

}  // namespace gno::compat
