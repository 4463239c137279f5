// Lets whoever has started long work end it, without a signal handler.
#pragma once

#include <functional>

namespace dualmem {

/// What a poll throws. It is no std::exception, so that no layer takes it for a failure of its own.
struct Interrupted {};

/// While one exists, long work on this thread calls `poll` several times a second, or more often.
class Interruptible {
 public:
  explicit Interruptible(std::function<void()> poll);
  ~Interruptible();
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;

 private:
  std::function<void()> poll_;
  const std::function<void()>* outer_;
};

/// Calls this thread's poll, if it has one.
void allow_interrupt();

}  // namespace dualmem
