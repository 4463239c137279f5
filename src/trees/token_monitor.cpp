// P.1 to P.10. As in the paper, w is the agent's node at the end of moment t, and a value "at t" is
// the one after that moment's action. Before its first visit a node holds its dirty values.
#include <algorithm>
#include <array>

#include "support/lists.hpp"
#include "trees/monitors.hpp"

namespace dualmem::trees {
namespace {

/// The first moment at which a statement about a node's past may look.
enum class Since : std::uint8_t { start, first_visit };

class Properties {
 public:
  explicit Properties(const RecordedRun& run)
      : run_(run), root_(run.trace.front().node), before_(run.initial), earlier_(run.rooting) {}

  [[nodiscard]] std::size_t time() const { return t_; }
  void next_moment() {
    before_[w()] = now().step.memory;
    earlier_.add(w());
    ++t_;
  }

  [[nodiscard]] bool directions() const {
    if (t_ == 0) return true;
    const bool downwards = run_.rooting.parent[w()] == run_.trace[t_ - 1].node;
    if (now().state == State::down || now().state == State::roam) return downwards;
    return !downwards || (now().state != State::up && !is_rr1());
  }

  [[nodiscard]] bool under_token() const {
    Node node = w();
    while (node != now().token_node && node != root_) node = run_.rooting.parent[node];
    return node == now().token_node;
  }

  [[nodiscard]] bool cleaned_at_first_visit(bool flag_at_root) const {
    if (earlier_.has(w())) return true;
    return (now().state == State::initial || is_cleaning()) && memory(w()).parent == null_port &&
           memory(w()).root == (flag_at_root && w() == root_);
  }

  [[nodiscard]] bool parents_above_token() const {
    for (Node node = now().token_node; node != root_; node = run_.rooting.parent[node]) {
      if (memory(node).parent == null_port) return false;
    }
    return true;
  }

  [[nodiscard]] bool parent_is_kept() const {
    return !earlier_.has(w()) || before_[w()].parent == null_port || !is_cleaning();
  }

  [[nodiscard]] bool parent_is_right() const {
    const Port parent = memory(w()).parent;
    return parent == null_port || parent == run_.rooting.parent_port[w()];
  }

  [[nodiscard]] bool explored_before_up() const {
    if (now().step.state != State::up) return true;
    Visits visits = earlier_;
    visits.add(w());
    return visits.has_subtree(w());
  }

  [[nodiscard]] bool root_progress_as_printed() const {
    return t_ == 0 || explored_up_to(before_[root_].last);
  }

  [[nodiscard]] bool root_progress_as_repaired() const {
    return explored_up_to(is_last_step() ? run_.tree.degree(root_) : memory(root_).last - 1);
  }

  [[nodiscard]] bool no_repeat_without_parent(Since since) const {
    return memory(w()).parent != null_port || !pointer_came_back(since, false);
  }

  [[nodiscard]] bool no_repeat_with_parent(Since since) const {
    return !pointer_came_back(since, true);
  }

  [[nodiscard]] bool port_used_at_most_thrice() const {
    const auto past = run_.trace.first(t_ + 1);
    return std::count_if(past.begin(), past.end(), [&](const Moment& moment) {
             return moment.node == w() && moment.step.move == now().step.move;
           }) <= 3;
  }

  [[nodiscard]] bool is_last_step() const { return now().step.state == State::terminated; }

 private:
  [[nodiscard]] const Moment& now() const { return run_.trace[t_]; }
  [[nodiscard]] Node w() const { return now().node; }
  [[nodiscard]] const NodeMemory& memory(Node node) const {
    return node == w() ? now().step.memory : before_[node];
  }
  [[nodiscard]] bool is_rr1() const {
    return now().state == State::rr && now().token == Token::here;
  }
  /// The action is Roam or RR0.
  [[nodiscard]] bool is_cleaning() const {
    return now().state == State::roam || (now().state == State::rr && !is_rr1());
  }

  [[nodiscard]] bool explored_up_to(Port last) const {
    for (Port port = 1; port <= last; ++port) {
      if (!earlier_.has_subtree(run_.tree.follow(root_, port))) return false;
    }
    return true;
  }

  /// Are there s1 < s2 < t with w.last(s1) = w.last(t) != w.last(s2), and w.parent(s1) as asked?
  [[nodiscard]] bool pointer_came_back(Since since, bool with_parent) const {
    const Port last = memory(w()).last;
    NodeMemory then = run_.initial[w()];
    bool may_look = since == Since::start;
    bool has_s1 = false;
    for (const Moment& moment : run_.trace.first(t_)) {
      if (moment.node == w()) {
        then = moment.step.memory;
        may_look = true;
      }
      if (has_s1 && then.last != last) return true;
      has_s1 |= may_look && then.last == last && (then.parent != null_port) == with_parent;
    }
    return false;
  }

  const RecordedRun& run_;
  Node root_;
  TreeMemory before_;  ///< The memory at t - 1.
  Visits earlier_;     ///< The visits before t.
  std::size_t t_ = 0;
};

struct Monitor {
  Statement statement;
  bool (*holds)(const Properties&);
};

using P = const Properties&;

const std::array<Monitor, 17> monitors{{
    {{"P.1", Reading::printed, "Down and Roam go down; Up and RR1 go up"},
     [](P p) { return p.directions(); }},
    {{"P.2", Reading::printed, "the agent is in the token's subtree"},
     [](P p) { return p.under_token(); }},
    {{"P.3", Reading::printed, "a first visit leaves parent NULL and root False"},
     [](P p) { return p.cleaned_at_first_visit(false); }},
    {{"P.3", Reading::repaired, "it leaves parent NULL, and root True only at the root"},
     [](P p) { return p.cleaned_at_first_visit(true); }},
    {{"P.4", Reading::printed, "parent is set from the token up to the root"},
     [](P p) { return p.parents_above_token(); }},
    {{"P.5", Reading::printed, "a parent that was set is never cleaned"},
     [](P p) { return p.parent_is_kept(); }},
    {{"P.6", Reading::printed, "a parent that was set leads to the root"},
     [](P p) { return p.parent_is_right(); }},
    {{"P.7", Reading::printed, "state Up leaves an explored subtree"},
     [](P p) { return p.explored_before_up(); }},
    {{"P.8", Reading::printed, "the root's subtrees x <= last(t-1) are explored"},
     [](P p) { return p.root_progress_as_printed(); }},
    {{"P.8", Reading::repaired, "those with x < last(t) are, and all at termination"},
     [](P p) { return p.root_progress_as_repaired(); }},
    {{"P.9", Reading::printed, "last returns to no value while parent is NULL"},
     [](P p) { return p.no_repeat_without_parent(Since::start); }},
    {{"P.9", Reading::half_repaired, "not at the last step"},
     [](P p) { return p.is_last_step() || p.no_repeat_without_parent(Since::start); }},
    {{"P.9", Reading::half_repaired, "only from the first visit on"},
     [](P p) { return p.no_repeat_without_parent(Since::first_visit); }},
    {{"P.9", Reading::repaired, "only from the first visit on, and not at the last step"},
     [](P p) { return p.is_last_step() || p.no_repeat_without_parent(Since::first_visit); }},
    {{"P.10", Reading::printed, "last returns to no value once parent is not NULL"},
     [](P p) { return p.no_repeat_with_parent(Since::start); }},
    {{"P.10", Reading::repaired, "only from the first visit on"},
     [](P p) { return p.no_repeat_with_parent(Since::first_visit); }},
    {{"Theorem 2", Reading::printed, "no port is taken more than 3 times"},
     [](P p) { return p.port_used_at_most_thrice(); }},
}};

}  // namespace

std::vector<Statement> token_statements() { return mapped(monitors, &Monitor::statement); }

Violations monitor_token(const RecordedRun& run) {
  Violations violations(monitors.size());
  for (Properties properties(run); properties.time() < run.trace.size(); properties.next_moment()) {
    for (std::size_t i = 0; i < monitors.size(); ++i) {
      if (!violations[i] && !monitors[i].holds(properties)) violations[i] = properties.time();
    }
  }
  return violations;
}

}  // namespace dualmem::trees
