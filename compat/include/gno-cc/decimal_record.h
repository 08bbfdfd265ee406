/* SANE's decimal records, which the runtime shares with programs. */
#ifndef GNO_CC_DECIMAL_RECORD_H
#define GNO_CC_DECIMAL_RECORD_H

#define SIGDIGLEN 28
#define DECSTROUTLEN 80

/* sig times ten to the power exp. A sig that starts with I is infinite, and with N not a number. */
typedef struct decimal {
  short sgn, exp;
  struct {
    unsigned char length, text[SIGDIGLEN], unused;
  } sig;
} decimal, Decimal;

/* digits counts all the digits in the first style, and those after the point in the second. */
#define FLOATDECIMAL 0
#define FIXEDDECIMAL 1
typedef struct decform {
  short style, digits;
} decform, DecForm;

#endif
