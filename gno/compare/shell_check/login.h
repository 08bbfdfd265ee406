// A new session on a pty, with the shell in it. The session's leader stands in for whatever the
// user starts the shell from.
#pragma once

#include <memory>
#include <optional>

#include "gno/compare/shell_check/home.h"
#include "gno/compare/shell_check/subject.h"
#include "posix/pty.h"
#include "posix/tracer.h"

namespace gno::compare::shell_check {

enum class Placement {
  kForeground,  // As a job of another shell.
  kBackground,
  kWrapped,  // In its parent's group, as from a script.
  kLeader,   // With no parent in the session, as from a terminal emulator.
};

// The caller has no children of its own, and no other login.
class Login {
 public:
  Login() = default;
  Login(const Login&) = delete;
  Login& operator=(const Login&) = delete;
  // Kills every process that came of it.
  ~Login();

  posix::Status Start(const Subject& subject, Placement placement, const Home& home,
                      const posix::Pty& pty);
  // Why the shell's program could not be run, once that is known.
  posix::Status ExecStatus();

  // As `fg` and `bg` in the parent would.
  void Resume(Placement placement) const;

  posix::Pid parent() const { return leader_; }
  posix::Pid shell() const { return shell_; }
  // Null where the shell is not traced.
  posix::Tracer* tracer() const { return tracer_.get(); }
  std::vector<posix::Pid> Processes() const;

 private:
  bool adopts_orphans_ = false;
  posix::Pid leader_;
  posix::Pid shell_;
  posix::UniqueFd orders_;
  posix::UniqueFd news_;
  posix::Status exec_status_;
  std::unique_ptr<posix::Tracer> tracer_;
};

}  // namespace gno::compare::shell_check
