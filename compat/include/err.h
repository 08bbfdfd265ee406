/* Error messages. Unlike the host's, these can be sent elsewhere, and suit a forked child. */
#ifndef GNO_CC_ERR_H
#define GNO_CC_ERR_H

GNOCC_CALL(void, err, (int, const char*, ...)) GNOCC_NORETURN;
GNOCC_CALL(void, errx, (int, const char*, ...)) GNOCC_NORETURN;
GNOCC_CALL(void, verr, (int, const char*, __builtin_va_list)) GNOCC_NORETURN;
GNOCC_CALL(void, verrx, (int, const char*, __builtin_va_list)) GNOCC_NORETURN;
GNOCC_CALL(void, warn, (const char*, ...));
GNOCC_CALL(void, warnx, (const char*, ...));
GNOCC_CALL(void, vwarn, (const char*, __builtin_va_list));
GNOCC_CALL(void, vwarnx, (const char*, __builtin_va_list));
GNOCC_CALL(void, err_set_file, (void*));
GNOCC_CALL(void, err_set_exit, (void (*)(int)));

#endif
