// getopt as BSD has it. glibc's, which libbsd's only wraps, moves operands behind the options and
// takes a leading '-' in the list of letters for a mode; BSD programs list it to accept a lone "-".
#include <bsd/unistd.h>

#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

extern "C" {
__attribute__((weak)) char* suboptarg = nullptr;
}

namespace gno::compat {
namespace {

char* rest_of_word = nullptr;  // The letters still to come in a word such as -abc.

int Refuse(const char* letters, const char* problem) {
  if (opterr != 0 && letters[0] != ':') {
    fprintf(StandardError(), "%s: %s -- %c\n", program_invocation_short_name, problem, optopt);
  }
  return '?';
}

// False at the end of the options.
bool StartWord(int count, char* const* words, const char* letters) {
  if (optind >= count || words[optind][0] != '-') return false;
  char* const word = words[optind];
  if (strcmp(word, "--") == 0) {
    ++optind;
    return false;
  }
  if (word[1] == '\0' && strchr(letters, '-') == nullptr) return false;
  rest_of_word = word[1] == '\0' ? word : word + 1;
  return true;
}

}  // namespace

GNOCC_ENTRY int gnocc_getopt(int count, char* const* words, const char* letters) {
  if (std::exchange(optreset, 0) != 0) rest_of_word = nullptr;
  if (rest_of_word == nullptr && !StartWord(count, words, letters)) return -1;

  optopt = static_cast<unsigned char>(*rest_of_word++);
  const char* const listed = optopt != ':' ? strchr(letters, optopt) : nullptr;
  const bool takes_value = listed != nullptr && listed[1] == ':';
  const bool ends_word = *rest_of_word == '\0';
  optarg = takes_value && !ends_word ? rest_of_word : nullptr;
  if (ends_word || takes_value) {
    rest_of_word = nullptr;
    ++optind;
  }

  if (listed == nullptr) return Refuse(letters, "illegal option");
  if (!takes_value || optarg != nullptr) return optopt;
  if (optind >= count)
    return letters[0] == ':' ? ':' : Refuse(letters, "option requires an argument");
  optarg = words[optind++];
  return optopt;
}

// Unlike the host's, this also parts options at blanks, and leaves the option's name in suboptarg.
GNOCC_ENTRY int gnocc_getsubopt(char** rest, char* const* names, char** value) {
  constexpr const char* kSeparators = ", \t";
  suboptarg = *value = nullptr;
  if (rest == nullptr || *rest == nullptr) return -1;
  *rest += strspn(*rest, kSeparators);
  if (**rest == '\0') return -1;
  suboptarg = *rest;
  *rest += strcspn(*rest, kSeparators);
  if (**rest != '\0') *(*rest)++ = '\0';
  *rest += strspn(*rest, kSeparators);
  if (char* const equals = strchr(suboptarg + 1, '=')) {
    *equals = '\0';
    *value = equals + 1;
  }
  for (int index = 0; names[index] != nullptr; ++index) {
    if (strcmp(names[index], suboptarg) == 0) return index;
  }
  return -1;
}

GNOCC_ENTRY int gnocc_getopt_restart() {
  optind = 1;
  optreset = 1;
  return 0;
}

}  // namespace gno::compat
