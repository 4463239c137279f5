// Checks leaves in batches, on several threads, while the tree is being read. A leaf's weight is
// counted only after its rule has returned. A batch that gets no thread waits for the reading one.
#pragma once

#include <algorithm>
#include <deque>
#include <future>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "check/files/header.hpp"
#include "check/rules/rules.hpp"

namespace dualmem::check {

class LeafQueue {
 public:
  LeafQueue(const Options& options, unsigned format) : options_(options), format_(format) {}

  /// All tables must be of one class.
  void add_leaf(const Table& table, std::string_view claim, std::uint64_t line_number) {
    if (open_.text.size() >= batch_bytes) launch();
    if (open_.leaves.empty()) open_.shape = table;
    open_.leaves.push_back({claim.size(), 0, line_number});
    open_.entries.insert(open_.entries.end(), table.entries.begin(), table.entries.end());
    open_.text += claim;
  }
  /// These two belong to the leaf added last.
  void add_potential(std::string_view claim) {
    open_.leaves.back().potential_bytes = claim.size();
    open_.text += claim;
  }
  void add_weight(std::uint64_t weight) { open_.leaves.back().weight += weight; }

  /// Waits for every leaf. Of several failures, the first in the file is thrown.
  Counts finish() {
    launch();
    while (!running_.empty()) collect();
    return counts_;
  }

 private:
  static constexpr std::size_t batch_bytes = 1U << 16U;

  struct Leaf {
    std::size_t claim_bytes, potential_bytes;
    std::uint64_t line_number;
    std::uint64_t weight = 0;
  };
  struct Batch {
    /// Turns a copy of `shape` into the table of a leaf.
    void load(std::size_t leaf, Table& table) const {
      const std::size_t size = table.entries.size();
      std::copy_n(&entries[leaf * size], size, table.entries.begin());
    }

    Table shape;
    std::vector<Entry> entries;  ///< Of every leaf, since a table for each would be slow to make.
    std::string text;
    std::vector<Leaf> leaves;
    /// Last, so that it waits for its thread before the rest is destroyed.
    std::future<std::vector<Finding>> findings;
  };

  static std::vector<Finding> check_batch(const Batch& batch, unsigned format) {
    std::vector<Finding> findings;
    findings.reserve(batch.leaves.size());
    std::string_view text = batch.text;
    Table table = batch.shape;
    for (const Leaf& leaf : batch.leaves) {
      batch.load(findings.size(), table);
      try {
        findings.push_back(check_claims(table, text.substr(0, leaf.claim_bytes),
                                        text.substr(leaf.claim_bytes, leaf.potential_bytes),
                                        format));
      } catch (const Failure& failure) {
        throw PlacedFailure(failure, leaf.line_number);
      }
      text.remove_prefix(leaf.claim_bytes + leaf.potential_bytes);
    }
    return findings;
  }

  /// The queue owns the batch, and a thread only reads it: a failed start can lose nothing.
  void launch() {
    if (running_.size() >= options_.threads && !running_.empty()) collect();
    Batch& batch = running_.emplace_back(std::exchange(open_, {}));
    open_.leaves.reserve(batch.leaves.size());
    open_.entries.reserve(batch.entries.size());
    if (options_.threads <= 1) return;
    try {
      batch.findings = std::async(std::launch::async, check_batch, std::cref(batch), format_);
    } catch (const std::system_error&) {
      batch.findings = {};
    }
  }

  void collect() {
    Batch& batch = running_.front();
    const std::vector<Finding> findings =
        batch.findings.valid() ? batch.findings.get() : check_batch(batch, format_);
    Table table = batch.shape;
    for (std::size_t i = 0; i < findings.size(); ++i) {
      batch.load(i, table);
      const Leaf& leaf = batch.leaves[i];
      counts_.add(findings[i], leaf.weight);
      if (options_.on_leaf) options_.on_leaf({table, findings[i], leaf.weight});
    }
    running_.pop_front();
  }

  const Options& options_;
  unsigned format_;
  Batch open_;
  std::deque<Batch> running_;
  Counts counts_;
};

}  // namespace dualmem::check
