#include "census/known.hpp"

#include <zstd.h>

#include "check/syntax.hpp"
#include "model/table_list.hpp"

namespace dualmem {
namespace embedded {
std::string_view one_bit_certificate();
std::string_view whole_certificate();
}  // namespace embedded

namespace {

struct Line {
  Agent agent;
  std::string_view claim;  ///< A command reads only the few that it needs.
};

std::vector<Line> bounds_in(std::string_view certificate) {
  std::vector<Line> lines;
  for (std::string_view line : check::items(certificate, '\n')) {
    const std::string_view agent = check::cut(line, ' ');
    if (line.starts_with("bouncer") || line.starts_with("potential")) {
      lines.push_back({parse_agent(agent), line});
    }
  }
  return lines;
}

const std::vector<Line>& known_lines(bool has_endpoints) {
  if (has_endpoints) {
    static const std::vector<Line> of_whole_algorithms = bounds_in(one_bit_certificate(true));
    return of_whole_algorithms;
  }
  static const std::vector<Line> of_tables = bounds_in(one_bit_certificate(false));
  return of_tables;
}

std::string unpacked(std::string_view packed) {
  std::string bytes(ZSTD_getFrameContentSize(packed.data(), packed.size()), '\0');
  const std::size_t size =
      ZSTD_decompress(bytes.data(), bytes.size(), packed.data(), packed.size());
  if (ZSTD_isError(size) != 0) throw std::bad_alloc();  // Nothing else can go wrong here.
  return bytes;
}

}  // namespace

std::string_view one_bit_certificate(bool has_endpoints) {
  if (!has_endpoints) return embedded::one_bit_certificate();
  static const std::string text = unpacked(embedded::whole_certificate());
  return text;
}

void add_known_bounds(AgentVerdict& verdict) {
  const Agent& agent = verdict.agent;
  if (agent.table.table_class() != one_bit_class || agent.table.stops) return;
  for (const Relabelling& names : all_relabellings(agent)) {
    const Agent renamed = relabel(agent, names);
    for (const Line& line : known_lines(agent.endpoints.has_value())) {
      if (verdict.is_final()) return;
      if (!completes(renamed, line.agent)) continue;
      verdict.improve(relabel(parse_claim(line.claim), inverse(names)));
    }
  }
}

}  // namespace dualmem
