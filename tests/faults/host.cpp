// A program around the library that has no handler for signals or std::terminate. So whatever ends
// it otherwise than by these exit codes is the library's doing.
#include <cstdio>
#include <dualmem/dualmem.hpp>
#include <thread>

int main(int argc, char** /*argv*/) {
  if (argc > 1) return 0;  // The sweep asks for --version, to count the calls before any work.
  try {
    const std::thread::id caller = std::this_thread::get_id();
    std::size_t tables = 0;
    const auto count = [&](const dualmem::Answer& /*answer*/) {
      ++tables;
      return std::this_thread::get_id() == caller;
    };
    const dualmem::Selection selection{
        .states = 5, .symbols = 1, .verdict = dualmem::Answer::Verdict::looping, .threads = 6};
    if (!dualmem::list_tables(selection, count)) return 1;
    std::printf("%zu\n", tables);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "out of memory or threads: %s\n", error.what());
    return 3;
  }
}
