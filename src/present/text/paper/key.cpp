// The key at the foot of the answers of `dualmem paper`.
#include <array>

#include "present/text/paper/text.hpp"

namespace dualmem {
namespace {

struct Term {
  std::string_view sign;  ///< An answer that contains this uses the term.
  std::string_view name;
  std::string_view meaning;
};

constexpr std::array terms{
    Term{"table", "table",
         "An algorithm. A10B00_B11A01 has a row for each agent state, A and B, and in it an entry "
         "for each symbol read, 0 and 1: the next state, the symbol written and the port taken. "
         "Renaming the states, symbols or ports gives another table, so one algorithm of the paper "
         "is several tables."},
    Term{
        "conclusion", "conclusion",
        "What a step is to show: each table that meets its hypothesis loops or needs Ω(n²) moves."},
    Term{"Hypothesis", "hypothesis",
         "Describes the tables that a step rules out, so it may be the negation of the paper's "
         "statement. Properties are what the paper claims of those tables."},
    Term{
        "looping", "removes",
        "The tables that a step is the first to dispose of; its argument may be tried on more. The "
        "enumeration finds each of them looping or quadratic. Those left remain for later steps, "
        "or after a case, for the later cases of its step."},
    Term{"enumeration", "enumeration",
         "That of dualmem enumerate, which certifies every table without the paper's arguments."},
    Term{"unproved", "unproved",
         "The step takes the table for settled, but gives no proof for it."},
    Term{"uncovered", "uncovered", "No step disposes of the table."},
    Term{" a = ", "a, v, p",
         "The paper's letters: a and b are agent states, v and w symbols on a node, p and q ports. "
         "A prime gives the other value, so a' is B if a is A. The agent starts in state A."},
    Term{"Hypothesis", "R3(a,v)",
         "The entry for state a and symbol v. Its parts are A(a,v), V(a,v) and P(a,v), and R2(a,v) "
         "is the first two. In it, * is any value. != is \"differs from\"."},
    Term{
        "--path", "0R1L",
        "A stretch of path, or gadget. Each node is its first symbol, and the side, Left or Right, "
        "to which its port 0 leads. Nodes count from 0."},
    Term{"Adversary", "(0R)0R(1L)",
         "An endless path: its centre, between words that repeat to the left and to the right."},
    Term{"Certificate", "certificate",
         "A line that the checker has accepted for all n: a trap, on which the agent loops, or a "
         "bouncer or return, which bound its moves from below. docs/proofs/certificates.md spells "
         "them "
         "out."},
    Term{"Blocks", "RL, LRL", "Blocks of moves, to the Right and to the Left."},
    Term{"    port 0 ", "port 0",
         "Heads a walk, with the side to which each node's port 0 leads. Each row has the moves so "
         "far, the symbols with the agent's state before the one that it reads, and the entry "
         "used."},
};

}  // namespace

std::string key_to(std::string_view answer) {
  std::string text = "\nKey\n";
  for (const auto& [sign, name, meaning] : terms) {
    if (answer.find(sign) != std::string_view::npos) text += labelled(name, meaning);
  }
  return text;
}

}  // namespace dualmem
