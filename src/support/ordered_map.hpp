// Makes numbered results on several threads, and hands them to the caller's thread in order.
//
// oneTBB's parallel_pipeline deals out the work, but the threads that run it are started here:
// oneTBB ends the process when it is refused a thread of its own, which a library must not do.
// Whatever the pipeline has not made, for lack of threads or memory, the caller makes itself.
// Nothing is set for the process: in oneTBB 2021.8, setting terminate_on_exception hangs if that
// call's own allocation fails.
#pragma once

#include <any>
#include <functional>
#include <memory>

namespace dualmem {

/// The number of threads that this process may run at once.
[[nodiscard]] unsigned available_threads();

/// Users ask for all of them by 0.
[[nodiscard]] inline unsigned threads_for(std::size_t asked) {
  return asked != 0 ? static_cast<unsigned>(asked) : available_threads();
}

/// Has oneTBB load its allocator now, and not on first use: dlopen may crash when memory is short.
void prepare_threads();

/// OrderedMap for results of any type. It keeps oneTBB's pipeline out of this header.
class Pipeline {
 public:
  Pipeline(std::size_t count, unsigned threads, std::function<std::any(std::size_t)> make);
  ~Pipeline();
  [[nodiscard]] std::any next();

 private:
  class Shared;
  std::unique_ptr<Shared> shared_;
};

template <typename Result>
class OrderedMap {
 public:
  /// Begins to make the results 0 to `count` - 1. With one thread, each is made when it is asked
  /// for.
  OrderedMap(std::size_t count, unsigned threads, std::function<Result(std::size_t)> make)
      : pipeline_(count, threads, std::move(make)) {}

  /// The next result, which must exist. Throws what its making has thrown.
  [[nodiscard]] Result next() { return std::any_cast<Result>(pipeline_.next()); }

 private:
  Pipeline pipeline_;
};

}  // namespace dualmem
