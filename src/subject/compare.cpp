#include "subject/compare.hpp"

#include <tbb/concurrent_queue.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <memory>
#include <set>

#include "census/verdicts.hpp"
#include "model/notation.hpp"
#include "search/adversaries/witness.hpp"
#include "subject/walks.hpp"
#include "support/error.hpp"
#include "support/escape.hpp"
#include "support/interrupt.hpp"
#include "support/ordered_map.hpp"
#include "support/text_input.hpp"

namespace dualmem {
namespace {

void require_size(std::size_t nodes) { require_within("--nodes", nodes, 1, max_witness_nodes); }

void add_range(const std::string& item, std::set<std::size_t>& sizes) {
  const auto number = [&](const std::string& text) {
    const std::optional<std::uint64_t> value = whole_number(boost::trim_copy(text));
    if (!value) {
      throw InputError(
          "--nodes: {} is not a size, or a range such as 2..12, 10..100+10 or 16..4096x2",
          quote(item));
    }
    require_size(*value);
    return *value;
  };
  const std::size_t dots = item.find("..");
  const std::size_t sign = item.find_first_of("+x", dots);
  const std::size_t first = number(item.substr(0, dots));
  const std::size_t last =
      dots == std::string::npos ? first : number(item.substr(0, sign).substr(dots + 2));
  const std::size_t step = sign == std::string::npos ? 1 : number(item.substr(sign + 1));
  const bool multiplies = sign != std::string::npos && item[sign] == 'x';
  if (last < first || (multiplies && step == 1)) {
    throw InputError("--nodes: the range {} does not rise", quote(item));
  }
  for (std::size_t n = first; n <= last; n = multiplies ? n * step : n + step) sizes.insert(n);
}

void refuse_misfits(const std::vector<Contender>& contenders,
                    const std::vector<std::size_t>& sizes) {
  if (sizes.empty() || sizes.size() > max_compared_sizes ||
      sizes.size() * contenders.size() > max_compared_points) {
    throw InputError(
        "--nodes: {} sizes for {} algorithms; the limits are 1 to {} sizes and {} points. "
        "16..4096x2 takes every doubling",
        sizes.size(), contenders.size(), max_compared_sizes, max_compared_points);
  }
  std::ranges::for_each(sizes, require_size);
  for (const Contender& each : contenders) require_room_for_endpoints(each.subject.agent, sizes[0]);
}

/// Those of the sizes that exhaustive search reaches quickly.
std::vector<SlowWalk> exact_points(const Subject& subject, const std::vector<std::size_t>& sizes) {
  std::vector<SlowWalk> points;
  for (const SlowWalk& worst : worst_walks(subject, {}, sizes.back())) {
    if (std::ranges::binary_search(sizes, worst.placement.gadget.size())) points.push_back(worst);
  }
  return points;
}

/// A search learns from the sizes that it has had, so one that is idle is used again.
struct Searches {
  std::optional<AgentVerdict> verdict;
  tbb::concurrent_queue<std::shared_ptr<SlowestSearch>> idle;

  SlowWalk slowest(std::size_t nodes, const SlowestOptions& options) {
    std::shared_ptr<SlowestSearch> search;
    if (!idle.try_pop(search)) search = std::make_shared<SlowestSearch>(*verdict, options);
    SlowWalk found = search->slowest(nodes);
    idle.push(search);
    return found;
  }
};

}  // namespace

std::optional<std::int64_t> Curve::bound_at(std::size_t nodes) const {
  if (!proved.bound) return std::nullopt;
  const auto length = static_cast<std::int64_t>(nodes) - (agent.endpoints ? 1 : 0);
  return boost::rational_cast<std::int64_t>(proved.bound->at(length));
}

bool Comparison::is_complete() const {
  const auto has_ended = [](const SlowWalk& point) {
    return point.walk.is_done() || point.walk.has_failed();
  };
  return std::ranges::all_of(curves, [&](const Curve& curve) {
    return curve.points.size() == sizes.size() && std::ranges::all_of(curve.points, has_ended);
  });
}

std::vector<std::size_t> parse_sizes(std::string_view text) {
  std::vector<std::string> items;
  boost::split(items, text, [](char letter) { return letter == ','; });
  std::set<std::size_t> sizes;
  for (const std::string& item : items) add_range(item, sizes);
  return {sizes.begin(), sizes.end()};
}

Contender contender_of(const std::string& given, Subject subject,
                       const std::optional<std::string>& rule) {
  Agent& agent = subject.agent;
  if (agent.legend) return {agent.legend->name, subject};
  if (!agent.endpoints) agent = with_rule(agent, rule);
  std::string name = to_string(agent);
  const std::optional<std::string_view> known = name_of(on_memory(agent, Memory::dirty).table);
  if (known && to_lower(given.substr(0, given.find_first_of("/+"))) == to_lower(*known)) {
    name.replace(0, to_string(agent.table).size(), *known);
  }
  return {name, subject};
}

Comparison compare(const std::vector<Contender>& contenders, std::vector<std::size_t> sizes,
                   const SlowestOptions& options, unsigned threads, const Progress& progress) {
  std::ranges::sort(sizes);
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  refuse_misfits(contenders, sizes);
  const std::size_t count = contenders.size();
  Comparison result{sizes, {}};
  const auto report = [&](std::size_t done) {
    allow_interrupt();
    if (progress) progress(done, count * (sizes.size() + 1));
  };

  std::vector<Searches> searches(count);
  OrderedMap<Curve> curves(count, threads, [&](std::size_t i) {
    const auto& [name, subject] = contenders[i];
    if (subject.tableless) return Curve{name, subject.agent, {}, exact_points(subject, sizes)};
    searches[i].verdict = verdict_of(subject.agent, Potentials::solved, {});
    return Curve{name, subject.agent, searches[i].verdict->accepted};
  });
  for (std::size_t i = 0; i < count; ++i) {
    report(i);
    result.curves.push_back(curves.next());
  }

  // Size by size, so that the threads mostly work on different algorithms.
  OrderedMap<SlowWalk> points(count * sizes.size(), threads, [&](std::size_t i) {
    Searches& own = searches[i % count];
    try {
      return own.verdict ? own.slowest(sizes[i / count], options) : SlowWalk{};
    } catch (const InputError& error) {
      throw InputError(one_line(contenders[i % count].name) + ": " + error.what());
    }
  });
  for (std::size_t i = 0; i < count * sizes.size(); ++i) {
    report(count + i);
    SlowWalk point = points.next();
    if (searches[i % count].verdict) result.curves[i % count].points.push_back(std::move(point));
  }
  return result;
}

}  // namespace dualmem
