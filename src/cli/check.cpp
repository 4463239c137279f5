#include <memory>

#include "census/stored.hpp"
#include "check/answer.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "support/ordered_map.hpp"

namespace dualmem::cli {
namespace {

struct Arguments {
  std::vector<std::string> paths;
  std::optional<std::uint64_t> threads;
};

ExitCode run(const Arguments& arguments, bool json) {
  const auto threads = static_cast<unsigned>(arguments.threads.value_or(available_threads()));
  const auto [first, coverage] =
      check_stored(arguments.paths, {threads, ProgressLine("checking").callback()});
  print((json ? check::coverage_json : check::coverage_text)(coverage, first, false));
  return static_cast<ExitCode>(coverage.status());
}

const Registration registration([] {
  const auto arguments = std::make_shared<Arguments>();
  return Command{
      "check",
      "Run the checker on stored certificates, compressed ones too",
      "dualmem check proofs/certificates/3x2.cert.zst",
      {{"PATH", &arguments->paths, "A .cert or .cert.zst file, a folder of them, or -", true},
       {"--threads", &arguments->threads, "Threads (default: one for each core)", false, 1, 1024}},
      [arguments](bool json) { return run(*arguments, json); }};
});

}  // namespace
}  // namespace dualmem::cli
