#include "compat/runtime/library/environment.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

// The host never frees a variable's text, so saving the pointers is enough.
struct SavedEnvironment {
  SavedEnvironment* older;
  char** settings;
};

SavedEnvironment* newest_saved = nullptr;

// GNO copies the text, so a program may pass a buffer that it is about to reuse.
int Put(const char* setting) {
  const char* const equals = strchr(setting, '=');
  if (equals == nullptr) return Fail(EINVAL);
  char* const name = strndup(setting, static_cast<size_t>(equals - setting));
  const int result = name != nullptr ? setenv(name, equals + 1, 1) : -1;
  free(name);
  return result;
}

int PutAll(char* const* settings) {
  for (; *settings != nullptr; ++settings) {
    if (Put(*settings) != 0) return -1;
  }
  return 0;
}

}  // namespace

GNOCC_ENTRY int gnocc_putenv(const char* setting) { return Put(setting); }

GNOCC_ENTRY int gnocc_buildEnv(char* const* settings) { return PutAll(settings); }

GNOCC_ENTRY int gnocc_old_setenv(const char* name, const char* value) {
  return setenv(name, value, 1);
}

// On GNO this fills `environ`. The host has done that already.
GNOCC_ENTRY int gnocc_environInit() { return 0; }

GNOCC_ENTRY int gnocc_environPush() { return PushEnvironment(); }

GNOCC_ENTRY void gnocc_environPop() { PopEnvironment(); }

int PushEnvironment() {
  size_t count = 0;
  while (environ != nullptr && environ[count] != nullptr) ++count;
  auto* const saved = static_cast<SavedEnvironment*>(
      calloc(1, sizeof(SavedEnvironment) + (count + 1) * sizeof(char*)));
  if (saved == nullptr) return -1;
  *saved = {newest_saved, reinterpret_cast<char**>(saved + 1)};
  std::copy_n(environ, count, saved->settings);
  newest_saved = saved;
  return 0;
}

void PopEnvironment() {
  if (newest_saved == nullptr) return;
  SavedEnvironment* const saved = std::exchange(newest_saved, newest_saved->older);
  clearenv();
  // It has no way to report a lack of memory.
  for (char** setting = saved->settings; *setting != nullptr; ++setting) putenv(*setting);
  free(saved);
}

}  // namespace gno::compat
