#include <memory>

#include "cli/walk_output.hpp"
#include "model/notation.hpp"
#include "render/inspect_report.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::string table;
};

ExitCode run(const Arguments& arguments, bool json) {
  const TableVerdict verdict = verdict_of(parse_table(arguments.table));
  print(json ? inspect_json(verdict) : inspect_text(verdict));
  return verdict.accepted.verdict == Verdict::undecided ? ExitCode::incomplete : ExitCode::proved;
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{"inspect",
                 "Give one table's verdict and explain its certificate",
                 "dualmem inspect X",
                 {table_option(arguments->table)},
                 [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
