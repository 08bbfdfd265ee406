// The outcome of a host call: a value, or an errno number.
//
//   const Result<Pgid> group = Tcgetpgrp(tty);
//   if (!group.ok()) return group.error();
//   return Setpgid(Getpid(), *group);
//
// Errors travel in the result and never in `errno`, which a child that shares its parent's
// memory shares too.
#pragma once

#include <cerrno>
#include <type_traits>
#include <utility>

namespace gno::posix {

struct Error {
  int number = 0;

  // As strerror, and safe in a child that Spawner starts.
  const char* Describe() const;
  // The symbolic name, such as "EPERM".
  const char* Name() const;
};

class [[nodiscard]] Status {
 public:
  constexpr Status() = default;
  constexpr Status(Error error) : error_(error) {}

  constexpr bool ok() const { return error_.number == 0; }
  constexpr bool Is(int number) const { return error_.number == number; }
  constexpr Error error() const { return error_; }
  // Marks a failure as harmless. The caller's comment says why.
  constexpr void IgnoreError() const {}

 private:
  Error error_;
};

template <typename T>
class [[nodiscard]] Result : public Status {
 public:
  constexpr Result(T value) : value_(std::move(value)) {}
  constexpr Result(Error error) : Status(error) {}

  constexpr Status status() const { return error(); }
  constexpr T value_or(T fallback) const { return ok() ? value_ : fallback; }
  constexpr T& operator*() & { return value_; }
  constexpr const T& operator*() const& { return value_; }
  constexpr T&& operator*() && { return std::move(value_); }
  constexpr T* operator->() { return &value_; }
  constexpr const T* operator->() const { return &value_; }

 private:
  T value_{};
};

// Gives a system call's result the type that it stands for.
template <typename T>
Result<T> As(Result<long> result) {
  if (!result.ok()) return result.error();
  if constexpr (std::is_integral_v<T>) {
    return static_cast<T>(*result);
  } else {
    return T(static_cast<int>(*result));
  }
}

}  // namespace gno::posix
