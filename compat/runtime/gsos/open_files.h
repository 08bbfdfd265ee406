// What GS/OS remembers of an open file beyond what the host does. A reference number is the host's
// descriptor, so the program may open it with `open`, or close it with `close`, behind our back.
#pragma once

#include <dirent.h>
#include <sys/stat.h>

#include <bitset>
#include <optional>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/files/prefixes.h"

namespace gno::compat {

struct OpenFile {
  int fd = -1;
  struct stat status {};      // As of the last Reference.
  std::optional<Word> level;  // Only for a file that GS/OS opened.
  Word access = 0;
  char* fork_of = nullptr;  // The file, if this is a copy of its resource fork.

  Byte newline_mask = 0;
  std::bitset<256> newlines;
  bool has_cr = false;  // Until a CR is seen, the file's lines are taken to end as the host's do.
  char last_written = '\0';

  dirent** entries = nullptr;
  int entry_count = 0;

  OpenFile* next = nullptr;

  std::optional<PathText> Name() const;
  void ForgetEntries();
  // Whether this is a fork of the plain file at `path`.
  bool IsOf(const char* path) const;
};

// Null if the descriptor is not open.
OpenFile* Reference(int fd);
// For a descriptor that has just been opened or closed.
void Forget(int fd);

// The files that GS/OS opened for this process and that are still open: start with null.
OpenFile* NextOpenFile(const OpenFile* previous);

template <typename Predicate>
OpenFile* FindOpenFile(const char* path, Predicate matches) {
  OpenFile* file = NextOpenFile(nullptr);
  while (file != nullptr && !(file->IsOf(path) && matches(*file))) file = NextOpenFile(file);
  return file;
}

// Closing "every file" spares those opened at a lower level.
Word& CurrentLevel();

}  // namespace gno::compat
