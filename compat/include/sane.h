/* SANE's arithmetic, on the host's long double. */
#ifndef GNO_CC_SANE_H
#define GNO_CC_SANE_H
#define __SANE__

#include <fenv.h>
#include <gno-cc/decimal_record.h>
#include <math.h>
#include <types.h>

typedef short relop, numclass, rounddir, roundpre, exception, environment;

#define GREATERTHAN 0
#define LESSTHAN 1
#define EQUALTO 2
#define UNORDERED 3

#undef SNAN
#define SNAN 0
#define QNAN 1
#define INFINITE 2
#define ZERONUM 3
#define NORMALNUM 4
#define DENORMALNUM 5

/* These have the host's values. */
#undef OVERFLOW
#undef UNDERFLOW
#define INVALID FE_INVALID
#define UNDERFLOW FE_UNDERFLOW
#define OVERFLOW FE_OVERFLOW
#define DIVBYZERO FE_DIVBYZERO
#define INEXACT FE_INEXACT
#define TONEAREST FE_TONEAREST
#define UPWARD FE_UPWARD
#define DOWNWARD FE_DOWNWARD
#define TOWARDZERO FE_TOWARDZERO

/* Why a result is not a number */
#define NANSQRT 1
#define NANADD 2
#define NANDIV 4
#define NANMUL 8
#define NANREM 9
#define NANASCBIN 17
#define NANCOMP 20
#define NANZERO 21
#define NANTRIG 33
#define NANINVTRIG 34
#define NANLOG 36
#define NANPOWER 37
#define NANFINAN 38

#define s_fabs(x) fabsl(x)
#define s_sqrt(x) sqrtl(x)
#define s_rint(x) rintl(x)
#define s_logb(x) logbl(x)
#define s_log2(x) log2l(x)
#define s_log(x) logl(x)
#define s_log1(x) log1pl(x)
#define s_exp2(x) exp2l(x)
#define s_exp(x) expl(x)
#define s_exp1(x) expm1l(x)
#define s_tan(x) tanl(x)
#define s_sin(x) sinl(x)
#define s_cos(x) cosl(x)
#define s_atan(x) atanl(x)
#define s_fneg(x) (-(long double)(x))
#define s_scalb(power, x) scalbnl(x, power)
#define s_copysign(sign, x) copysignl(x, sign)
#define s_nextfloat(x, y) nexttowardf(x, y)
#define s_nextdouble(x, y) nexttoward(x, y)
#define s_nextextended(x, y) nexttowardl(x, y)
#define s_power(x, y) powl(x, y)
#define s_ipower(x, y) powl(x, y)
#define s_compound(rate, periods) expl((periods)*log1pl(rate))
#define s_signnum(x) (signbit((long double)(x)) != 0)
#define s_nan(cause) nanl("")
#define s_inf() HUGE_VALL
#define s_pi() acosl(-1)
#define s_setround(direction) ((void)fesetround(direction))
#define s_getround() fegetround()
#define s_testexception(flags) (fetestexcept(flags) != 0)
#define s_setexception(flags, on) ((void)((on) ? feraiseexcept(flags) : feclearexcept(flags)))

#define GNOCC_CLASS(x) __builtin_fpclassify(QNAN, INFINITE, NORMALNUM, DENORMALNUM, ZERONUM, x)
#define s_classfloat(x) GNOCC_CLASS((float)(x))
#define s_classdouble(x) GNOCC_CLASS((double)(x))
#define s_classextended(x) GNOCC_CLASS((long double)(x))

GNOCC_CALL(long double, s_annuity, (long double, long double));
GNOCC_CALL(long double, s_randomx, (long double*));
GNOCC_CALL(long double, s_remainder, (long double, long double, short*));
GNOCC_CALL(relop, s_relation, (long double, long double));
GNOCC_CALL(numclass, s_classcomp, (long double));

GNOCC_CALL(void, s_num2dec, (const DecForm*, long double, Decimal*));
GNOCC_CALL(long double, s_dec2num, (const Decimal*));
GNOCC_CALL(void, s_str2dec, (const char*, short*, Decimal*, short*));
GNOCC_CALL(void, s_dec2str, (const DecForm*, const Decimal*, char*));

/* A precision applies to long double, and only on x86. A halt is SIGFPE. */
#define EXTPRECISION 0
#define DBLPRECISION 1
#define FLOATPRECISION 2
#define IEEEDEFAULTENV 0
GNOCC_CALL(void, s_setprecision, (roundpre));
GNOCC_CALL(roundpre, s_getprecision, (void));
GNOCC_CALL(void, s_sethalt, (exception, long));
GNOCC_CALL(long, s_testhalt, (exception));
GNOCC_CALL(void, s_setenvironment, (environment));
GNOCC_CALL(void, s_getenvironment, (environment*));
GNOCC_CALL(void, s_procentry, (environment*));
GNOCC_CALL(void, s_procexit, (environment));

/* The tool set is always running, and no slot holds a floating-point card. */
#define SANEBootInit() ((void)0)
#define SANEStartUp(page) ((void)(page))
#define SANEShutDown() ((void)0)
#define SANEReset() ((void)0)
#define SANEStatus() TRUE
#define SANEVersion() 0x0202
#define findfpcp() (-1)

#endif
