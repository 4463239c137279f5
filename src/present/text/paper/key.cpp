// The key at the foot of the answers of `dualmem paper`.
#include "present/text/paper/text.hpp"

namespace dualmem {

std::string key_to(std::string_view answer) {
  std::string key = "\nKey\n";
  // An answer that contains the sign uses the term.
  const auto explain = [&](const char* sign, const char* term, const char* meaning) {
    if (answer.find(sign) != std::string_view::npos) key += labelled(term, meaning);
  };
  explain(
      "table", "table",
      "An algorithm. A10B00_B11A01 has a row for each agent state, A and B, and in it an entry "
      "for each symbol read, 0 and 1: the next state, the symbol written and the port taken. "
      "Renaming the states, symbols or ports gives another table, so one algorithm of the paper "
      "is several tables.");
  explain(
      "conclusion", "conclusion",
      "What a step is to show: each table that meets its hypothesis loops or needs Ω(n²) moves.");
  explain("Hypothesis", "hypothesis",
          "Describes the tables that a step rules out, so it may be the negation of the paper's "
          "statement. Properties are what the paper claims of those tables.");
  explain(
      "looping", "removes",
      "The tables that a step is the first to dispose of; its argument may be tried on more. The "
      "enumeration finds each of them looping or quadratic. Those left remain for later steps, "
      "or after a case, for the later cases of its step.");
  explain("enumeration", "enumeration",
          "That of dualmem enumerate, which certifies every table without the paper's arguments.");
  explain("unproved", "unproved",
          "The step takes the table for settled, but gives no proof for it.");
  explain("uncovered", "uncovered", "No step disposes of the table.");
  explain(
      " a = ", "a, v, p",
      "The paper's letters: a and b are agent states, v and w symbols on a node, p and q ports. "
      "A prime gives the other value, so a' is B if a is A. The agent starts in state A.");
  explain(
      "Hypothesis", "R3(a,v)",
      "The entry for state a and symbol v. Its parts are A(a,v), V(a,v) and P(a,v), and R2(a,v) "
      "is the first two. In it, * is any value. != is \"differs from\".");
  explain(
      "--path", "0R1L",
      "A stretch of path, or gadget. Each node is its first symbol, and the side, Left or Right, "
      "to which its port 0 leads. Nodes count from 0.");
  explain("Adversary", "(0R)0R(1L)",
          "An endless path: its centre, between words that repeat to the left and to the right.");
  explain("Certificate", "certificate",
          "A line that the checker has accepted for all n: a trap, on which the agent loops, or a "
          "bouncer or return, which bound its moves from below. docs/proofs/certificates.md spells "
          "them out.");
  explain("Blocks", "RL, LRL", "Blocks of moves, to the Right and to the Left.");
  explain(
      "    port 0 ", "port 0",
      "Heads a walk, with the side to which each node's port 0 leads. Each row has the moves so "
      "far, the symbols with the agent's state before the one that it reads, and the entry "
      "used.");
  return key;
}

}  // namespace dualmem
