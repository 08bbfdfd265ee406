/* Locales. */
#ifndef GNO_CC_LOCALE_H
#define GNO_CC_LOCALE_H

#include_next <locale.h>

#define _LC_LAST (LC_ALL + 1)

#endif
