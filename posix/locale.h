// locale_t and its functions, which some hosts declare in a header of their own.
#pragma once

#include <langinfo.h>

#include <clocale>
#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif
