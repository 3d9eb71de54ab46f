// Algorithm 1 of Sun and Jafar, in their ordered representation.
//
// Block k of a query holds k-sums. Those without the wanted message (interference) take fresh symbols. The others
// add a fresh wanted symbol to each interference sum of block k−1 at every other database.
#include <numeric>

#include "base/subsets.hpp"
#include "scheme/builtin/builtin.hpp"

namespace pircheck {

namespace {

struct Block {
  FlatRows<Term> desired;
  FlatRows<Term> interference;
};

class Generator {
 public:
  Generator(const Settings& settings, MessageId want)
      : databases_(settings.databases), want_(want), next_(settings.messages.size()), blocks_(databases_.size()) {
    // With one database, (N−1)^(k−1) leaves every block but the first empty.
    const std::size_t last = databases_.size() == 1 ? 1 : settings.messages.size();
    std::size_t instances = 1;
    for (std::size_t size = 1; size <= last; ++size, instances *= databases_.size() - 1) {
      for (const DatabaseId database : databases_) {
        Block block;
        add_desired(block.desired, database, size);
        add_interference(block.interference, size, instances);
        blocks_[database.index()].push_back(std::move(block));
      }
    }
  }

  void write(Scheme& scheme) const {
    for (const auto& query : blocks_) {
      for (const Block& block : query) write_ordered(block, scheme.rows);
      scheme.end_query();
    }
  }

 private:
  Term fresh(MessageId message) {
    const Position position = next_[message.index()];
    ++next_[message.index()];
    return {{message, position}, Coefficient(1)};
  }

  void add_desired(FlatRows<Term>& rows, DatabaseId database, std::size_t size) {
    const auto extend = [&](Row side) {
      auto term = side.begin();
      for (; term != side.end() && term->symbol.message < want_; ++term) rows.push(*term);
      rows.push(fresh(want_));
      for (; term != side.end(); ++term) rows.push(*term);
      rows.end_row();
    };
    if (size == 1) return extend({});
    for (const DatabaseId other : databases_) {
      if (other == database) continue;
      const FlatRows<Term>& side = blocks_[other.index()][size - 2].interference;
      for (std::size_t row = 0; row < side.size(); ++row) extend(side[row]);
    }
  }

  void add_interference(FlatRows<Term>& rows, std::size_t size, std::size_t instances) {
    const std::size_t others = next_.size() - 1;
    if (size > others) return;
    std::vector<std::size_t> type(size);
    std::iota(type.begin(), type.end(), 0);
    do {
      for (std::size_t instance = 0; instance < instances; ++instance) {
        for (const std::size_t other : type) rows.push(fresh(MessageId(other < want_.index() ? other : other + 1)));
        rows.end_row();
      }
    } while (next_subset(type, others));
  }

  // By type, then by the position of the first symbol.
  static void write_ordered(const Block& block, FlatRows<Term>& out) {
    std::vector<Row> rows;
    for (const FlatRows<Term>* part : {&block.desired, &block.interference}) {
      for (std::size_t row = 0; row < part->size(); ++row) rows.push_back((*part)[row]);
    }
    std::stable_sort(rows.begin(), rows.end(), [](Row a, Row b) {
      for (std::size_t term = 0; term < a.size(); ++term) {
        if (a[term].symbol.message != b[term].symbol.message) return a[term].symbol.message < b[term].symbol.message;
      }
      return a[0].symbol.position < b[0].symbol.position;
    });
    for (const Row row : rows) out.add_row(row);
  }

  DatabaseCount databases_;
  MessageId want_;
  std::vector<Position> next_;              // the paper's new(U_k)
  std::vector<std::vector<Block>> blocks_;  // by database, then by block
};

CaseSize sun_jafar_size(const Settings& settings) {
  const DatabaseCount databases = settings.databases;
  const MessageCount messages = settings.messages;
  const Rational length = Rational(databases.size()).pow(messages.size());
  const Rational rows = databases.size() == 1 ? Rational(messages.size()) : length * 2;
  return {length, rows, length * messages.size(), 1};
}

void add_sun_jafar_queries(Scheme& scheme, MessageId want, const Dice& /*unused*/) {
  Generator(scheme, want).write(scheme);
}

}  // namespace

const Construction sun_jafar{"sun-jafar", 1, Randomize::permute, true, sun_jafar_size, add_sun_jafar_queries};

}  // namespace pircheck
