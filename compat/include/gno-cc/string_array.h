/* libcontrib's growing list of strings. lc_vec ends with a null pointer. */
#ifndef GNO_CC_STRING_ARRAY_H
#define GNO_CC_STRING_ARRAY_H

typedef struct LC_StringArrayElem_t {
  char** lc_vec;
  int lc_alloced;
  int lc_used;
} LC_StringArrayElem_t, *LC_StringArray_t;

#endif
