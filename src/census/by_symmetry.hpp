// The tree holds several relabellings of most tables, up to twice the number of orders of the
// names. A dear search is therefore made on the first table of a symmetry class only, and its
// result is remembered and relabelled. Forgetting costs time alone: the same search gives the same
// result.
#pragma once

#include <map>
#include <mutex>

#include "model/symmetry.hpp"

namespace dualmem {

/// Threads may share one.
template <typename Result>
class BySymmetry {
 public:
  BySymmetry(Result (*search)(const Table&), std::size_t capacity)
      : search_(search), capacity_(capacity) {}

  /// The result for the first table of the class, and the names that turn that table into this one.
  [[nodiscard]] std::pair<Result, Relabelling> find(const Table& table) {
    const Relabelling to_first = relabelling_to_first(table);
    const Table first = relabel(table, to_first);
    std::unique_lock lock(mutex_);
    if (const auto known = results_.find(first); known != results_.end()) {
      return {known->second, inverse(to_first)};
    }
    lock.unlock();
    Result result = search_(first);
    lock.lock();
    if (results_.size() >= capacity_) results_.clear();
    results_.emplace(first, result);
    return {std::move(result), inverse(to_first)};
  }

 private:
  Result (*search_)(const Table&);
  std::size_t capacity_;
  std::mutex mutex_;
  std::map<Table, Result> results_;
};

}  // namespace dualmem
