// How the program ends when it cannot finish. A shortage is never "proved" and never "rejected".
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <new>
#include <string_view>
#include <system_error>

#include "cli/console.hpp"
#include "support/error.hpp"

namespace dualmem::cli {
namespace {

ExitCode report(const char* message, ExitCode code) {
  note(message);
  return code;
}

ExitCode report_shortage(const std::exception& error) {
  note("out of threads or memory: ", error.what());
  return ExitCode::incomplete;
}

/// An exception may be thrown where nothing can catch it: in a destructor, in a thread of a
/// library, or before main.
[[noreturn]] void end_abruptly() {
  if (!std::current_exception()) {
    note("out of memory, or an internal error");
    std::_Exit(static_cast<int>(ExitCode::incomplete));
  }
  std::_Exit(static_cast<int>(report_failure()));
}

/// Clp and dlopen may crash after a failed allocation. Any other crash stays one.
void explain_crash(int number) {
  constexpr std::string_view cause = "dualmem: out of memory, and a library has crashed on it\n";
  if (errno == ENOMEM) {
    [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, cause.data(), cause.size());
    std::_Exit(static_cast<int>(ExitCode::incomplete));
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

[[gnu::constructor(101)]] void prepare_for_failure() {
  std::set_terminate(end_abruptly);
  std::signal(SIGSEGV, explain_crash);
  std::signal(SIGABRT, explain_crash);
  // A closed pipe or a file-size limit then fails the write, so temporary files are removed.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace

ExitCode report_failure() {
  if (output_is_closed()) {
    std::signal(SIGPIPE, SIG_DFL);
    std::raise(SIGPIPE);
    return ExitCode::bad_input;  // The signal is blocked.
  }
  try {
    throw;
  } catch (const Rejection& error) {
    return report(error.what(), ExitCode::rejected);
  } catch (const LimitReached& error) {
    return report(error.what(), ExitCode::incomplete);
  } catch (const std::bad_alloc&) {
    return report("out of memory", ExitCode::incomplete);
  } catch (const std::system_error& error) {
    const bool is_shortage = error.code() == std::errc::resource_unavailable_try_again ||
                             error.code() == std::errc::not_enough_memory;
    return is_shortage ? report_shortage(error) : report(error.what(), ExitCode::bad_input);
  } catch (const std::exception& error) {
    return report(error.what(), ExitCode::bad_input);
  } catch (...) {
    return report("a library has failed without naming a cause", ExitCode::incomplete);
  }
}

}  // namespace dualmem::cli
