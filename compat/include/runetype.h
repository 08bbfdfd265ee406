/* The tables of 4.4BSD's locales. GNO has this header but no such locale. */
#ifndef GNO_CC_RUNETYPE_H
#define GNO_CC_RUNETYPE_H

#define _CACHED_RUNES 256
#define _CRMASK (~(_CACHED_RUNES - 1))
#define _RUNE_MAGIC_1 "RuneMagi"
#define _PATH_LOCALE "/usr/share/locale"

typedef struct {
  rune_t min, max, map;
  unsigned long* types;
} _RuneEntry;

typedef struct {
  int nranges;
  _RuneEntry* ranges;
} _RuneRange;

typedef struct {
  char magic[8], encoding[32];
  rune_t (*sgetrune)();
  int (*sputrune)();
  rune_t invalid_rune, maplower[_CACHED_RUNES], mapupper[_CACHED_RUNES];
  unsigned long runetype[_CACHED_RUNES];
  _RuneRange runetype_ext, maplower_ext, mapupper_ext;
  void* variable;
  int variable_len;
} _RuneLocale;

#endif
