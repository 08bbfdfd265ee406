// The environment, which POSIX leaves for each program to declare.
#pragma once

extern "C" char** environ;
