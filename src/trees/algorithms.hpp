// Algorithms 1 and 2 of the paper and the rotor-router, as pure transition functions.
//
// A function is given the agent's state, a copy of one node's memory, that node's degree and what
// the agent sees of the token. This header knows no type for a node or a tree, so an algorithm can
// learn neither where it is nor by which port it came. `Memory` is NodeMemory, or a stand-in with
// the same fields that notices reads (every_memory.cpp).
//
// The one departure from the pseudocode: on a node of degree 0 the agent stops at once.
#pragma once

#include <cstdint>

#include "program/program.hpp"

namespace dualmem::trees {

enum class Algorithm : std::uint8_t { cleanmem, token, rotor };

/// Ports are numbered from 1 to the degree, as in the paper.
using Port = std::uint32_t;
inline constexpr Port null_port = 0;

/// The default values are the clean memory of Algorithm 1.
struct NodeMemory {
  Port last = 1;
  Port parent = null_port;
  bool root = false;
  bool visited = false;

  friend bool operator==(const NodeMemory&, const NodeMemory&) = default;
};

enum class State : std::uint8_t {
  initial,
  exploring,           // Algorithm 1
  return_from_parent,  // Algorithm 1
  completed,           // Algorithm 1
  roam,                // Algorithm 2
  rr,                  // Algorithm 2
  down,                // Algorithm 2
  up,                  // Algorithm 2
  terminated
};

using program::Token;

template <typename Memory, typename AgentState = State>
struct Step {
  AgentState state;
  Memory memory;
  Token token;
  Port move;  ///< null_port once the agent has terminated.
};

/// Algorithm 1: exploration with clean memory.
template <typename Memory>
[[nodiscard, gnu::always_inline]] constexpr Step<Memory> cleanmem_step(State state, Memory v,
                                                                       Port degree) {
  const auto move = [&](Port port) { return Step<Memory>{state, v, Token::elsewhere, port}; };

  if (state == State::initial) {
    v.root = true;
    state = degree == 0 ? State::terminated : State::exploring;
    v.visited = true;
    return degree == 0 ? move(null_port) : move(v.last);
  }
  const bool parent_set = state == State::return_from_parent;
  if (parent_set) {
    v.parent = Port{v.last};
    state = State::exploring;
  }
  if (((state == State::exploring && degree == 1) || state == State::completed || parent_set) &&
      !v.root && v.last == degree && v.parent != null_port) {
    state = State::completed;
    return move(v.parent);
  }
  if (state == State::completed && v.root && v.last == degree) {
    state = State::terminated;
    return move(null_port);
  }
  if (state == State::exploring && v.visited && !parent_set) {
    state = State::return_from_parent;
  } else if (state == State::completed) {
    state = State::exploring;
    v.last = v.last + 1;
  } else if (v.visited) {
    v.last = v.last + 1;
  } else {
    v.visited = true;
  }
  return move(v.last);
}

/// The paper's Progress(), without a division.
[[nodiscard]] constexpr Port next_port(Port port, Port degree) {
  return port == degree ? 1 : port + 1;
}

/// Algorithm 2: exploration with dirty memory and one token.
template <typename Memory>
[[nodiscard, gnu::always_inline]] constexpr Step<Memory> token_step(State state, Memory v,
                                                                    Port degree, Token token) {
  const auto drop = [&] { token = token == Token::held ? Token::here : token; };
  const auto take = [&] { token = token == Token::here ? Token::held : token; };
  const auto clean = [&] {
    v.root = false;
    v.parent = null_port;
  };
  const auto progress = [&] { v.last = next_port(v.last, degree); };
  const auto if_up = [&] {
    if (v.parent == v.last) {
      take();
      state = State::up;
    }
  };

  if (state == State::initial) {
    clean();
    v.last = 1;
    drop();
    v.root = true;
    state = degree == 0 ? State::terminated : State::roam;
  } else if (state == State::rr && token == Token::here) {
    take();
    state = State::down;
  } else if (state == State::rr) {
    clean();
    progress();
  } else if (state == State::down) {
    drop();
    v.parent = Port{v.last};
    progress();
    state = State::roam;
    if_up();
  } else if (state == State::up) {
    drop();
    progress();
    state = State::roam;
    if (v.last == 1 && v.root) state = State::terminated;
    if_up();
  } else if (state == State::roam) {
    clean();
    state = State::rr;
  }
  return {state, v, token, state == State::terminated ? null_port : Port{v.last}};
}

/// The rotor-router: leave by the pointer and turn it. It has one state and never stops.
template <typename Memory>
[[nodiscard]] constexpr Step<Memory> rotor_step(Memory v, Port degree) {
  const Port port = v.last;
  v.last = next_port(port, degree);
  return {State::initial, v, Token::elsewhere, port};
}

template <Algorithm algorithm, typename Memory>
[[nodiscard, gnu::always_inline]] constexpr Step<Memory> transition(State state, const Memory& v,
                                                                    Port degree, Token token) {
  if constexpr (algorithm == Algorithm::cleanmem) return cleanmem_step(state, v, degree);
  if constexpr (algorithm == Algorithm::token) return token_step(state, v, degree, token);
  return rotor_step(v, degree);
}

}  // namespace dualmem::trees
