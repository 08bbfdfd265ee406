// A student's shell, to check the checks with. With no argument it is sound. Each argument names a
// quirk: one fault, one missing feature, or another sound way to do the same thing.
#pragma once

#include <sys/types.h>
#include <termios.h>

#include <csignal>
#include <list>
#include <string>
#include <vector>

namespace toy {

using Words = std::vector<std::string>;

enum class State { kRunning, kStopped, kDone };

struct Process {
  pid_t pid;
  State state = State::kRunning;
};

struct Job {
  int number = 0;
  std::string text = {};
  pid_t group = 0;
  std::vector<Process> processes = {};
  int status = 0;
  State reported = State::kRunning;
  termios modes = {};
  bool has_modes = false;

  State state() const;
};

inline std::list<Job> jobs;
inline termios shells_modes;
inline int last_status = 0;
inline volatile sig_atomic_t interrupted = 0;

bool Has(const char* quirk);
void SetHandler(int signal, void (*handler)(int));
void MaskChildSignal(int how);

// launch.cpp
void Launch(const std::vector<Words>& stages, const std::string& text, bool in_background);

// jobs.cpp
void CollectChanges();
void Report();
void Print(const Job& job);
void WaitInForeground(Job& job);
void Foreground(Job& job);
void Background(Job& job);

}  // namespace toy
