// Proofs about every PIR scheme. The axioms of the model are built here, from their indices alone.
#pragma once

#include <string_view>

#include "proofs/kernel/forms.hpp"
#include "scheme/model/ids.hpp"

namespace pircheck::kernel {

// The random variables W_k, Q_n^k, A_n^k and Z, and three numbers that forms hold as if they were entropies.
struct PirModel {
  DatabaseCount databases;
  MessageCount messages;
  GroupSize collude{1};
  bool symmetric = false;  // the databases share the noise Z, and the user must learn no other message

  [[nodiscard]] bool is_basic() const { return collude == GroupSize(1) && !symmetric; }

  [[nodiscard]] Variable query(DatabaseId database, MessageId want) const { return at(2 * want.index(), database); }
  [[nodiscard]] Variable answer(DatabaseId database, MessageId want) const {
    return at(2 * want.index() + 1, database);
  }
  [[nodiscard]] VariableSet all_messages() const { return run(0, messages.size()); }
  [[nodiscard]] VariableSet queries(MessageId want) const { return run(query({}, want), databases.size()); }
  [[nodiscard]] VariableSet answers(MessageId want) const { return run(answer({}, want), databases.size()); }
  [[nodiscard]] VariableSet length() const { return {at(2 * messages.size(), {})}; }  // L
  [[nodiscard]] VariableSet download() const { return {length()[0] + 1}; }            // D
  [[nodiscard]] VariableSet fano() const { return {length()[0] + 2}; }                // δ
  [[nodiscard]] VariableSet noise() const { return symmetric ? VariableSet{length()[0] + 3} : VariableSet{}; }
  [[nodiscard]] VariableSet stored() const { return all_messages() | noise(); }
  [[nodiscard]] VariableSet unwanted(MessageId want) const {
    return run(0, want.index()) | run(want.number(), messages.size() - want.number());
  }
  [[nodiscard]] VariableSet queries_behind(VariableSet answers) const;

  // "W1:2,Q3^1,A1:3^1": a range a:b runs over messages or databases, and ^k is the want.
  [[nodiscard]] VariableSet parse(std::string_view text) const;
  [[nodiscard]] std::string spell(const VariableSet& set) const;

  static VariableSet run(std::size_t first, std::size_t count);

 private:
  [[nodiscard]] Variable at(std::size_t block, DatabaseId database) const {
    return static_cast<Variable>(messages.size() + block * databases.size() + database.index());
  }
};

// Whether N·K·(N+K), which the size of a proof grows with, is within the limit.
constexpr std::size_t most_converse_size = 5'000'000;
bool within_converse_limit(std::size_t databases, std::size_t messages);

struct Axiom {
  enum class Kind {
    messages,          // H(set) − |set|·L = 0, for a set of messages
    queries,           // I(W_1..K, Z; Q_1..N^want) = 0
    answers,           // H(set | its queries, W_1..K, Z) = 0, for up to T answers under one want
    privacy,           // H(set) − H(other) = 0, for the same part of T databases' view under two wants
    correctness,       // δ − H(W_want | A_1..N^want, Q_1..N^want) ≥ 0
    download,          // D − H(A_1..N^want | Q_1..N^want) ≥ 0
    database_privacy,  // I(the other messages; Q_1..N^want, A_1..N^want) = 0
  };
  Kind kind;
  Rational weight;
  MessageId want;
  VariableSet set;
  VariableSet other;
};

// Space-separated, in the order of Axiom::Kind.
constexpr std::string_view axiom_names = "messages queries answers privacy correctness download database_privacy";

struct ConverseProof {
  PirModel model;
  std::vector<Basic> basics;
  std::vector<Axiom> axioms;
  Rational bound;  // on the rate
};

// The sum of the steps, which the model makes non-negative. Throws Rejected if a step is not legal.
Form sum_of(const ConverseProof& proof);

// The sum must be D − (L − δ)/bound for some positive bound, which is returned. In the symmetric setting it may also
// be δ − L, for the bound 0.
Rational read_bound(const ConverseProof& proof);

// Returns the statement that is proved, or throws Rejected.
std::string check(const ConverseProof& proof);

}  // namespace pircheck::kernel
