#include "census/stored.hpp"
#include "check/answer.hpp"
#include "cli/options.hpp"

namespace dualmem::cli {
namespace {

struct Check : Command {
  const List& paths =
      add_list("PATH", "A .cert or .cert.zst file, a folder of them, or -", {.required = true});
  const Number& threads = add_threads(*this);

  ExitCode run() const override {
    const auto [first, coverage] = check_stored(
        paths, {threads_for(threads.value_or(0)), ProgressLine("checking").callback()});
    print((json ? check::coverage_json : check::coverage_text)(coverage, first, false));
    return static_cast<ExitCode>(coverage.status());
  }
};

Registration<Check> command("check", "Run the checker on stored certificates, compressed ones too",
                            "dualmem check proofs/certificates/3x2.cert.zst");

}  // namespace
}  // namespace dualmem::cli
