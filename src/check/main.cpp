#include <algorithm>
#include <cctype>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <thread>

#include "check/answer.hpp"
#include "check/files/receipt.hpp"
#include "check/syntax.hpp"

namespace dualmem::check {
namespace {

constexpr const char* version = "dualmem-check 1.2.0\n";
constexpr const char* manual = R"(Checks the certificates of one class of tables.

Usage: dualmem-check [OPTIONS] PATH...
       dualmem-check --leaf LINE

A PATH is a certificate file, a folder of *.cert files, or - for standard input.

  --json       print one JSON object
  --threads N  check on N threads (default: one for each core)
  --receipt    check shards without asking for the rest, and print a receipt for each
  --receipts   add up such receipts (in a folder, *.receipt) instead of checking certificates
  --leaf LINE  check one leaf and its potential, as dualmem inspect --leaf prints them;
               LINE may be - too
  --version    print the version
  --help       print this

Example:
  dualmem-check proofs/certificates/2x2.cert

Exit codes: 0 proved, 1 rejected, 2 wrong usage or unreadable input, 3 incomplete (undecided
tables, missing shards, a limit reached).
)";

namespace fs = std::filesystem;

struct Arguments {
  std::vector<std::string> paths;
  std::optional<std::string> leaf;
  unsigned threads = std::thread::hardware_concurrency();
  bool json = false;
  bool writes_receipts = false;
  bool reads_receipts = false;
  const char* message = nullptr;  ///< To print instead of checking.
};

void parse_arguments(const std::vector<std::string>& words, Arguments& arguments) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const auto value = [&] {
      if (++i == words.size()) malformed(word + " needs a value");
      return words[i];
    };
    if (word == "--help" || word == "-h") {
      arguments.message = manual;
    } else if (word == "--version") {
      arguments.message = version;
    } else if (word == "--json") {
      arguments.json = true;
    } else if (word == "--receipt") {
      arguments.writes_receipts = true;
    } else if (word == "--receipts") {
      arguments.reads_receipts = true;
    } else if (word == "--leaf") {
      arguments.leaf = value();
    } else if (word == "--threads") {
      arguments.threads = static_cast<unsigned>(parse_number(value(), 1024));
      if (arguments.threads == 0) malformed("--threads must be at least 1");
    } else if (word.size() > 1 && word[0] == '-') {
      malformed(quote(word) + " is not an option; see dualmem-check --help");
    } else {
      arguments.paths.push_back(word);
    }
  }
  if (arguments.message != nullptr) return;
  if (arguments.paths.empty() != arguments.leaf.has_value()) {
    malformed("name either certificates or one leaf; see dualmem-check --help");
  }
  if (arguments.writes_receipts && (arguments.json || arguments.reads_receipts)) {
    malformed("--receipt goes with neither --json nor --receipts");
  }
}

std::vector<std::string> files_in(const std::string& path, const std::string& extension) {
  if (path == "-" || !fs::is_directory(path)) return {path};
  std::vector<std::string> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(path)) {
    std::string found = entry.path().extension().string();
    for (char& c : found) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (found == extension && !entry.is_directory()) files.push_back(entry.path().string());
  }
  if (files.empty()) malformed(path + ": the folder has no *" + extension + " file");
  std::sort(files.begin(), files.end());
  return files;
}

/// On a terminal, shows the share done twice a second.
std::function<void(std::uint64_t, std::uint64_t)> progress_line(const std::string& name) {
  std::error_code ignored;
  if (!fs::is_character_file("/dev/stderr", ignored)) return {};
  using Clock = std::chrono::steady_clock;
  return [name, last = Clock::now(), shown = false](std::uint64_t done, std::uint64_t all) mutable {
    if (done == all && shown) std::cerr << "\r\x1b[K";
    if (done == all || Clock::now() - last < std::chrono::milliseconds(500)) return;
    std::cerr << "\r\x1b[K" << name << ": " << done * 100 / all << '%';
    last = Clock::now();
    shown = true;
  };
}

std::vector<Shard> read_file(const std::string& path, const Arguments& arguments) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  if (const int error = errno; !file) {
    if (error == ENOENT) malformed(path + ": no such file");
    malformed(path + ": cannot be opened: " + std::strerror(error));
  }
  std::istream& input = path == "-" ? std::cin : file;
  const std::string name = path == "-" ? "standard input" : path;
  if (arguments.reads_receipts) return read_receipts(input, name);
  return check_stream(input, name, {arguments.threads, progress_line(name)});
}

Status check_paths(const Arguments& arguments) {
  std::vector<Shard> shards;
  for (const std::string& path : arguments.paths) {
    for (const std::string& file :
         files_in(path, arguments.reads_receipts ? ".receipt" : ".cert")) {
      for (const Shard& shard : read_file(file, arguments)) shards.push_back(shard);
    }
  }
  const Coverage coverage = check_coverage(shards);
  if (arguments.writes_receipts) {
    for (const Shard& shard : shards) std::cout << write_receipt(shard);
    return coverage.counts.undecided == 0 ? Status::proved : Status::incomplete;
  }
  std::cout << (arguments.json ? coverage_json : coverage_text)(coverage, shards.front(),
                                                                arguments.reads_receipts);
  if (std::any_of(shards.begin(), shards.end(), std::mem_fn(&Shard::has_old_receipt))) {
    std::cerr << "dualmem-check: note: release 1.0.0, which wrote receipts of format 1, could "
                 "accept a false shard when short of threads; check those shards again\n";
  }
  return coverage.status();
}

Status check_one_leaf(const std::string& lines, bool json) {
  const Finding finding = lines == "-" ? check_leaf(std::cin) : check_leaf(lines);
  const Status status = finding.verdict == Verdict::undecided ? Status::incomplete : Status::proved;
  std::cout << (json ? leaf_json : leaf_text)(status, finding);
  return status;
}

/// Allocates nothing, since memory may be what is short.
Status fail(Status status, const char* cause, const Arguments& arguments) {
  std::cerr << "dualmem-check: " << status_word(status) << ": " << cause << '\n';
  if (arguments.json) std::cout << R"({"status":")" << status_word(status) << failure_json_end;
  return status;
}

Status run(int argc, char** argv) {
  Arguments arguments;
  try {
    parse_arguments({argv + 1, argv + argc}, arguments);
    if (arguments.message != nullptr) {
      std::cout << arguments.message;
      return Status::proved;
    }
    return arguments.leaf ? check_one_leaf(*arguments.leaf, arguments.json)
                          : check_paths(arguments);
  } catch (const Failure& failure) {
    return fail(failure.status, failure.what(), arguments);
  } catch (const std::bad_alloc&) {
    return fail(Status::incomplete, "out of memory", arguments);
  } catch (const std::exception& error) {
    return fail(Status::unreadable, error.what(), arguments);
  }
}

}  // namespace
}  // namespace dualmem::check

int main(int argc, char** argv) {
  // The library's streams and its folder listing can fail to allocate where nothing may catch it.
  std::set_terminate([] {
    std::fputs("dualmem-check: incomplete: out of memory, or an internal error\n", stderr);
    std::_Exit(static_cast<int>(dualmem::check::Status::incomplete));
  });
  std::ios::sync_with_stdio(false);  // Or a failed read of standard input looks like its end.
#ifdef SIGXFSZ
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, as on a full disk.
#endif
  const dualmem::check::Status status = dualmem::check::run(argc, argv);
  if (std::cout.flush()) return static_cast<int>(status);
  std::cerr << "dualmem-check: standard output: cannot write\n";
  return static_cast<int>(dualmem::check::Status::unreadable);
}
