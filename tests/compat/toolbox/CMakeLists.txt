# Tests of GS/OS and the text-mode tools.
