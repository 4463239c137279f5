// Prints what dualmem proves of the table that is given as the argument.
#include <dualmem/dualmem.hpp>
#include <iostream>

namespace {

void print(const char* name, const std::optional<dualmem::Classification::Coefficient>& value) {
  if (value) std::cout << name << ' ' << value->numerator << '/' << value->denominator << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: classify TABLE (with dualmem " << dualmem::version() << ")\n";
    return 2;
  }
  try {
    using Verdict = dualmem::Classification::Verdict;
    const dualmem::Classification result = dualmem::classify(argv[1]);
    if (result.verdict == Verdict::undecided) {
      std::cout << result.table << " is undecided\n";
      return 3;
    }
    std::cout << result.table << (result.trap ? " is looping\n" : " is quadratic\n");
    if (result.trap) std::cout << "trap " << result.trap->path << ' ' << result.trap->start << '\n';
    print("lower", result.lower);
    print("upper", result.upper);
  } catch (const dualmem::Error& error) {
    std::cerr << "classify: " << error.what() << '\n';
    return 2;
  }
}
