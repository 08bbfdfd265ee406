# For proofs_test.cpp: much of what autoconf can ask of a shell, with few runs of the compiler.
AC_INIT([sample], [1.2], [nobody@example.invalid])
AC_CONFIG_HEADERS([config.h])
AC_PROG_CC
AC_PROG_AWK
AC_PROG_SED
AC_PATH_PROGS([PAGER], [no-such-pager cat])
AC_DEFINE_UNQUOTED([PAGER], ["$PAGER"], [A program found in PATH.])
AC_CHECK_HEADERS([termios.h no/such.h])
AC_CHECK_FUNCS([tcsetpgrp no_such_function])
AC_CHECK_SIZEOF([long])

AC_ARG_ENABLE([trace], [AS_HELP_STRING([--enable-trace], [trace calls])])
AS_IF([test "$enable_trace" = yes], [AC_DEFINE([TRACE], [1], [Trace calls.])])
AC_ARG_WITH([greeting], [AS_HELP_STRING([--with-greeting=TEXT], [what to say])])
AS_CASE([$with_greeting], [*' '*], [words=several], [words=one])
AC_DEFINE_UNQUOTED([GREETING], ["$with_greeting: $words"], [What to say.])

total=0
for step in 1 2 3; do
  AS_VAR_ARITH([total], [$total \* 10 + $step])
  AS_VAR_APPEND([steps], ["<$step>"])
done
AS_VERSION_COMPARE([1.10], [1.9], [order=less], [order=same], [order=more])
AC_DEFINE_UNQUOTED([SUMS], ["$total $steps $order"], [Results of the shell's own.])
AC_OUTPUT
