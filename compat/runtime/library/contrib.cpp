// libcontrib
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "compat/include/gno-cc/string_array.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

namespace gno::compat {
namespace {

template <typename T>
T* OrExit(T* memory) {
  if (memory != nullptr) return memory;
  fprintf(StandardError(), "%s: out of memory\n", program_invocation_short_name);
  ExitProcess(EXIT_FAILURE);
}

void* Resize(void* memory, size_t size) {
  return OrExit(realloc(memory, std::max<size_t>(size, 1)));
}

void Clear(LC_StringArray_t array) {
  std::for_each_n(array->lc_vec, array->lc_used, free);
  free(array->lc_vec);
  *array = {};
}

}  // namespace

GNOCC_ENTRY void* gnocc_LC_xmalloc(size_t size) { return Resize(nullptr, size); }

GNOCC_ENTRY void* gnocc_LC_xrealloc(void* memory, size_t size) { return Resize(memory, size); }

GNOCC_ENTRY char* gnocc_LC_xstrdup(const char* text) { return OrExit(strdup(text)); }

GNOCC_ENTRY void* gnocc_LC_StringArrayNew() {
  return OrExit(calloc(1, sizeof(LC_StringArrayElem_t)));
}

GNOCC_ENTRY void gnocc_LC_StringArrayAdd(LC_StringArray_t array, const char* text) {
  if (array->lc_used + 2 > array->lc_alloced) {
    array->lc_alloced = 2 * (array->lc_used + 2);
    array->lc_vec = static_cast<char**>(
        Resize(array->lc_vec, static_cast<size_t>(array->lc_alloced) * sizeof(char*)));
  }
  array->lc_vec[array->lc_used++] = OrExit(strdup(text));
  array->lc_vec[array->lc_used] = nullptr;
}

GNOCC_ENTRY void gnocc_LC_StringArrayDelete(LC_StringArray_t array, const char* text) {
  char** const end = array->lc_vec + array->lc_used;
  char** const found =
      std::find_if(array->lc_vec, end, [&](const char* each) { return strcmp(each, text) == 0; });
  if (found == end) return;
  free(*found);
  std::copy(found + 1, end + 1, found);
  --array->lc_used;
}

GNOCC_ENTRY void gnocc_LC_StringArrayClear(LC_StringArray_t array) { Clear(array); }

GNOCC_ENTRY void gnocc_LC_StringArrayDestroy(LC_StringArray_t array) {
  Clear(array);
  free(array);
}

GNOCC_ENTRY char* gnocc_LC_StringArrayCat(LC_StringArray_t array, int with_spaces) {
  size_t size = 1;
  for (int index = 0; index < array->lc_used; ++index) size += strlen(array->lc_vec[index]) + 1;
  auto* const text = static_cast<char*>(OrExit(calloc(1, size)));
  char* end = text;
  for (int index = 0; index < array->lc_used; ++index) {
    end = stpcpy(stpcpy(end, index > 0 && with_spaces != 0 ? " " : ""), array->lc_vec[index]);
  }
  return text;
}

}  // namespace gno::compat
