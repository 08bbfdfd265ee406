# Tests of `gno-compare shell`.
