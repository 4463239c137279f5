#include "present/text/census/census_report.hpp"

namespace dualmem {

/// No value needs escaping, and a library would take longer than all the rest of a line.
std::string listed_json(const Agent& agent, const Accepted& found) {
  const auto value = [](const auto& known) {
    return known ? '"' + to_string(*known) + '"' : std::string("null");
  };
  const std::string if_clean = agent.table.table_class().is_clean()
                                   ? R"(,"memory":"clean","constant":)" + value(found.constant())
                                   : "";
  return fmt::format(R"({{"table":"{}","endpoints":{},"verdict":"{}","lower":{},"upper":{}{}}})"
                     "\n",
                     to_string(agent.table), value(agent.endpoints), to_string(found.verdict),
                     value(found.lower), value(found.upper), if_clean);
}

}  // namespace dualmem
