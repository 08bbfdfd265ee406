/* A copy of a variable, made for a function that wants a pointer to another width. */
#ifndef GNO_CC_LOAN_H
#define GNO_CC_LOAN_H

struct gnocc_loan {
  void* gnocc_variable;
  int gnocc_width, gnocc_copy_width, gnocc_is_signed;
  long gnocc_copy, gnocc_copy_before;
};

#endif
