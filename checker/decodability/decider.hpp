// Decides linear systems by elimination, by Z3, or by both.
#pragma once

#include <atomic>
#include <map>
#include <mutex>

#include "base/disjoint_sets.hpp"
#include "checker/decodability/decoder.hpp"
#include "checker/decodability/z3_query.hpp"
#include "checker/support/key_table.hpp"

namespace pircheck {

// Z3's answers for the distinct components met so far. Threads share one.
class Z3Answers {
 public:
  // If `optional`, Z3 is a second opinion, and it withdraws from work that would take long or that it gives up on.
  Z3Answers(bool optional, const Deadline& deadline) : optional_(optional), deadline_(deadline) {}

  // Meaningless once withdrawn() holds.
  Ambiguity answer(const Key& key, const LinearSystem& component);
  [[nodiscard]] bool withdrawn() const { return withdrawn_; }
  [[nodiscard]] std::size_t size() const { return known_.size(); }

 private:
  Ambiguity ask(const LinearSystem& component);

  bool optional_;
  Deadline deadline_;
  std::atomic<bool> withdrawn_ = false;
  std::mutex mutex_;
  Z3Query query_;
  std::map<Key, Ambiguity> known_;
};

// One for each thread.
class Decider {
 public:
  Decider(Decoder method, Z3Answers& answers, const Deadline& deadline)
      : method_(method), answers_(answers), deadline_(deadline) {}

  Ambiguity decide(const LinearSystem& system);
  [[nodiscard]] std::size_t components() const { return components_; }

 private:
  Ambiguity decide_by_components(const LinearSystem& system);
  Ambiguity decide_component(const LinearSystem& system, std::span<const std::uint32_t> rows, Column root);

  Decoder method_;
  Z3Answers& answers_;
  Deadline deadline_;
  std::size_t components_ = 0;

  Echelon echelon_;
  DisjointSets linked_;
  FlatRows<std::uint32_t> rows_by_root_;
  std::vector<std::uint32_t> local_;  // each column's name within its component
  std::vector<Column> wanted_;
  std::vector<Column> unwanted_;
  Key key_;
  KeyTable seen_;
  std::vector<Ambiguity> seen_answers_;
};

}  // namespace pircheck
