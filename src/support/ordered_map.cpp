#include "support/ordered_map.hpp"

#include <oneapi/tbb/cache_aligned_allocator.h>
#include <oneapi/tbb/collaborative_call_once.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <cassert>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "support/interrupt.hpp"

namespace dualmem {
namespace {

/// So many results may wait for a slow one before the threads stall.
constexpr std::size_t slots_for_each_thread = 512;
constexpr std::chrono::milliseconds time_between_polls{50};

/// No stage of the pipeline throws, since oneTBB needs memory to pass an exception on.
struct Outcome {
  std::any result;
  std::exception_ptr failure;
};

/// Fewer threads, or none, give the same results.
void despite_shortage(const auto& use_threads) {
  try {
    use_threads();
  } catch (const std::exception&) {
    return;
  }
}

/// oneTBB 2023 waits for ever on a lock of its own if memory runs out while it starts. So its
/// allocator first gets room for that, or throws where no lock is held.
void initialize(tbb::task_arena& arena) {
  constexpr std::size_t room = std::size_t{1} << 20U;
  tbb::cache_aligned_allocator<char> allocator;
  allocator.deallocate(allocator.allocate(room), room);
  arena.initialize();
}

}  // namespace

unsigned available_threads() { return static_cast<unsigned>(tbb::info::default_concurrency()); }

void prepare_threads() {
  despite_shortage([] {
    tbb::task_arena arena(1, 1);
    initialize(arena);
  });
}

class Pipeline::Shared {
 public:
  Shared(std::size_t count, unsigned threads, std::function<std::any(std::size_t)> make)
      : make_(std::move(make)), end_(count), arena_(static_cast<int>(threads), threads) {
    if (threads < 2 || count < 2) return;
    slots_.resize(std::min(count, slots_for_each_thread * threads));
    despite_shortage([&] {
      initialize(arena_);  // Every place in it is reserved, so oneTBB adds no thread.
      const std::lock_guard lock(mutex_);
      for (; running_ < std::min<std::size_t>(threads, count); ++running_) {
        threads_.emplace_back([this] { work(); });
      }
    });
  }

  ~Shared() {
    is_abandoned_ = true;
    announce([this] { end_ = 0; });
    for (std::thread& thread : threads_) thread.join();
  }

  std::any next() {
    std::unique_lock lock(mutex_);
    assert(taken_ < end_);
    const auto is_ready = [this] { return taken_ < made_ || running_ == 0; };
    while (!changed_.wait_for(lock, time_between_polls, is_ready)) allow_interrupt();
    allow_interrupt();
    const std::size_t number = taken_++;
    if (number >= made_) return make_(number);
    Outcome outcome = std::exchange(slot_of(number), {});
    changed_.notify_all();
    if (outcome.failure) std::rethrow_exception(outcome.failure);
    return std::move(outcome.result);
  }

 private:
  /// The first thread to come starts the pipeline, and the others take part in it.
  void work() {
    const auto start = [this] { despite_shortage([this] { run_pipeline(); }); };
    despite_shortage([&] { arena_.execute([&] { tbb::collaborative_call_once(once_, start); }); });
    announce([this] { --running_; });
  }

  void run_pipeline() {
    const auto begin = [this](tbb::flow_control& control) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return begun_ >= end_ || begun_ < taken_ + slots_.size(); });
      if (begun_ >= end_) control.stop();
      return begun_++;
    };
    const auto make = [this](std::size_t number) {
      try {
        const Interruptible scope([this] {
          if (is_abandoned_) throw Interrupted();
        });
        slot_of(number).result = make_(number);
      } catch (...) {
        slot_of(number).failure = std::current_exception();
      }
      return number;
    };
    const auto finish = [this](std::size_t number) { announce([&] { made_ = number + 1; }); };
    constexpr tbb::filter_mode in_order = tbb::filter_mode::serial_in_order;
    tbb::parallel_pipeline(
        slots_.size(),
        tbb::make_filter<void, std::size_t>(in_order, begin) &
            tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, make) &
            tbb::make_filter<std::size_t, void>(in_order, finish));
  }

  Outcome& slot_of(std::size_t number) { return slots_[number % slots_.size()]; }

  void announce(const auto& change) {
    const std::lock_guard lock(mutex_);
    change();
    changed_.notify_all();
  }

  std::function<std::any(std::size_t)> make_;
  std::vector<Outcome> slots_;  ///< Of the results from taken_ up to begun_.
  std::size_t taken_ = 0;
  std::size_t made_ = 0;
  std::size_t begun_ = 0;
  std::size_t end_;
  std::size_t running_ = 0;
  std::mutex mutex_;  ///< Guards those five numbers.
  std::condition_variable changed_;
  std::atomic<bool> is_abandoned_ = false;
  tbb::task_arena arena_;
  tbb::collaborative_once_flag once_;
  std::vector<std::thread> threads_;
};

Pipeline::Pipeline(std::size_t count, unsigned threads, std::function<std::any(std::size_t)> make)
    : shared_(std::make_unique<Shared>(count, threads, std::move(make))) {}

Pipeline::~Pipeline() = default;

std::any Pipeline::next() { return shared_->next(); }

}  // namespace dualmem
