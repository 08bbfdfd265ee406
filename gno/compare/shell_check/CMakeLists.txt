# `gno-compare shell`: checks of any interactive shell.
