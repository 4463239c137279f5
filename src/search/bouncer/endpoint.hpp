// Bouncers that turn at the right endpoint. Short periodic adversaries are tried in order of size.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "certificate/certificate.hpp"

namespace dualmem {

enum class Adversaries : std::uint8_t {
  short_words,
  /// A bouncer on the gadget leads to the endpoint, and a second one runs on what it has left.
  two_legs,
  /// A bouncer at the endpoint gives way to another, which crosses its nodes again and again.
  beyond,
  long_words,
};

/// Serves one table under many endpoint rules, and tries first what has worked before.
class EndpointBouncers {
 public:
  /// Of this family, the certificate with the largest coefficient of n^2, or the first that has
  /// `enough`. It is still to be accepted.
  [[nodiscard]] Certificate find(const Agent& agent, Adversaries family,
                                 const std::optional<Fraction>& enough);

 private:
  struct Candidate {
    Adversary adversary;
    std::optional<Bouncer> first_leg;
  };

  [[nodiscard]] const std::vector<Candidate>& candidates(const Agent& agent, Adversaries family);

  std::map<Adversaries, std::vector<Candidate>> families_;
  std::vector<Candidate> winners_;
};

}  // namespace dualmem
