#include "census/known.hpp"

#include <zstd.h>

#include "check/syntax.hpp"
#include "model/table_list.hpp"

namespace dualmem {
namespace embedded {
std::string_view one_bit_certificate();
std::string_view whole_certificate();
std::string_view clean_certificate();
std::string_view clean_whole_certificate();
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

/// Each certificate is read once, when it is first needed.
template <bool HasEndpoints, Memory OnMemory>
const std::vector<Line>& lines_of() {
  static const std::vector<Line> lines = bounds_in(one_bit_certificate(HasEndpoints, OnMemory));
  return lines;
}

const std::vector<Line>& known_lines(const Agent& agent) {
  if (agent.table.table_class().is_clean()) {
    return agent.endpoints ? lines_of<true, Memory::clean>() : lines_of<false, Memory::clean>();
  }
  return agent.endpoints ? lines_of<true, Memory::dirty>() : lines_of<false, Memory::dirty>();
}

std::string unpacked(std::string_view packed) {
  std::string bytes(ZSTD_getFrameContentSize(packed.data(), packed.size()), '\0');
  const std::size_t size =
      ZSTD_decompress(bytes.data(), bytes.size(), packed.data(), packed.size());
  if (ZSTD_isError(size) != 0) throw std::bad_alloc();  // Nothing else can go wrong here.
  return bytes;
}

}  // namespace

std::string_view one_bit_certificate(bool has_endpoints, Memory memory) {
  if (memory == Memory::clean) {
    if (!has_endpoints) return embedded::clean_certificate();
    static const std::string text = unpacked(embedded::clean_whole_certificate());
    return text;
  }
  if (!has_endpoints) return embedded::one_bit_certificate();
  static const std::string text = unpacked(embedded::whole_certificate());
  return text;
}

void add_known_bounds(AgentVerdict& verdict) {
  const Agent& agent = verdict.agent;
  if (!agent.table.table_class().is_one_bit() || agent.table.stops) return;
  for (const Relabelling& names : all_relabellings(agent)) {
    const Agent renamed = relabel(agent, names);
    for (const Line& line : known_lines(agent)) {
      if (verdict.is_final()) return;
      if (!completes(renamed, line.agent)) continue;
      verdict.improve(relabel(parse_claim(line.claim), inverse(names)));
    }
  }
}

}  // namespace dualmem
