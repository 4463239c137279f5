#include "census/census.hpp"

#include <fmt/format.h>

#include <fstream>

#include "census/certificate_file.hpp"
#include "certificate/accept.hpp"
#include "check/syntax.hpp"
#include "model/notation.hpp"
#include "model/table_list.hpp"
#include "support/chunk_stream.hpp"
#include "support/error.hpp"
#include "support/file_output.hpp"
#include "support/ordered_map.hpp"

namespace dualmem {
namespace {

namespace fs = std::filesystem;

class Run {
 public:
  Run(const Plan& plan, const Progress& progress, const check::Options& watcher)
      : plan_(plan),
        progress_(progress),
        watcher_(watcher),
        roots_(roots(plan.table_class, plan.shard, plan.strategy())) {}

  Census into(const fs::path& path) {
    refuse_other_shards(plan_);
    DraftFile draft(path.string() + ".partial");
    std::optional<Census> census = if_sound([&] { return check_finished(path); });
    if (census) {
      fs::remove(draft.path());
    } else {
      census = if_sound([&] { return resume(draft); });
      if (!census) census = search(&draft, {});
      draft.publish(path);
    }
    census->file = path;
    return *census;
  }

  /// The checker reads the finished units from the draft, and the others as they are written to it.
  Census search(DraftFile* draft, const FinishedWork& finished) {
    std::ifstream kept;
    if (draft != nullptr) draft->truncate(finished.bytes);
    if (finished.bytes > 0) kept = open_earlier(draft->path());
    OrderedMap<std::string> subtrees(
        roots_.size() - finished.units, plan_.threads,
        [&](std::size_t i) { return search_root(roots_[finished.units + i], plan_); });
    std::uint64_t bytes = 0;
    std::size_t done = finished.units;
    const auto new_text = [&]() -> std::string {
      if (bytes == 0) return certificate_header(plan_);
      if (done >= roots_.size()) return std::string(done++ == roots_.size() ? certificate_end : "");
      if (progress_) progress_(done, roots_.size());
      ++done;
      return subtrees.next();
    };
    ChunkStream stream([&] {
      const bool is_new = bytes >= finished.bytes;
      std::string text = is_new ? new_text() : read_some(kept, finished.bytes - bytes);
      if (is_new && draft != nullptr) draft->append(text);
      bytes += text.size();
      return text;
    });
    // Checking is about a quarter of the work, and the calling thread does its share.
    Census census = check(stream, "the new certificate", {.threads = plan_.threads / 2});
    census.bytes = bytes;
    census.resumed_units = finished.units;
    return census;
  }

 private:
  std::optional<Census> check_finished(const fs::path& path) {
    std::ifstream file = open_earlier(path);
    if (!has_header(file, plan_)) return std::nullopt;
    Census census = check(file.seekg(0), path.string(), {plan_.threads, progress_});
    census.bytes = fs::file_size(path);
    census.resumed_units = census.units;
    return census;
  }

  std::optional<Census> resume(DraftFile& draft) {
    std::ifstream file = open_earlier(draft.path());
    const FinishedWork finished = finished_work(file, plan_, roots_);
    return finished.units == 0 ? std::nullopt : std::optional(search(&draft, finished));
  }

  Census check(std::istream& input, const std::string& name, check::Options options) {
    Census census{.units = roots_.size()};
    for (const char* kind : {"trap", "bouncer", "return", "flow", "potential", "undecided"}) {
      census.lines[kind] = 0;
    }
    if (plan_.table_class.is_clean()) census.lines["linear"] = 0;
    options.on_leaf = [&](const check::AcceptedLeaf& leaf) {
      ++census.lines.find(leaf.finding.kind)->second;
      if (leaf.finding.upper && leaf.finding.verdict != Verdict::linear)
        ++census.lines["potential"];
      if (leaf.finding.verdict == Verdict::undecided &&
          census.holdouts.size() < max_listed_holdouts) {
        census.holdouts.push_back(to_string(parse_agent(check::spell(leaf.table))));
      }
      if (watcher_.on_leaf) watcher_.on_leaf(leaf);
    };
    options.on_case = watcher_.on_case;
    try {
      const std::vector<check::Shard> shards = check::check_stream(input, name, options);
      census.counts = check::check_coverage(shards).counts;
      census.lines["split"] = shards.front().splits;
    } catch (const check::Failure& failure) {
      if (is_earlier_) throw Damaged{};
      if (failure.status == check::Status::incomplete) raise(failure);
      throw Rejection(failure.what());
    }
    return census;
  }

  /// What an earlier run has left is searched again if the checker does not accept it. A shortage
  /// says nothing about that work, so it ends the run and leaves the work alone.
  struct Damaged : std::exception {};
  template <typename Check>
  std::optional<Census> if_sound(const Check& check_earlier) {
    std::optional<Census> census;
    is_earlier_ = true;
    try {
      census = check_earlier();
    } catch (const Damaged&) {
      census.reset();
    }
    is_earlier_ = false;
    return census;
  }

  static std::string read_some(std::istream& file, std::uint64_t most) {
    std::string text(std::min<std::uint64_t>(most, 1U << 16U), '\0');
    if (!file.read(text.data(), std::ssize(text))) throw InputError("the draft cannot be read");
    return text;
  }

  const Plan& plan_;
  const Progress& progress_;
  const check::Options& watcher_;
  std::vector<Table> roots_;
  bool is_earlier_ = false;
};

}  // namespace

Census take_census(const Plan& plan, const Progress& progress, const check::Options& watcher) {
  Run run(plan, progress, watcher);
  return plan.folder ? run.into(*plan.folder / (file_stem(plan) + ".cert"))
                     : run.search(nullptr, {});
}

}  // namespace dualmem
