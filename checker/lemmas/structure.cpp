#include "checker/lemmas/structure.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/subsets.hpp"
#include "base/words.hpp"
#include "checker/lemmas/basic_only.hpp"
#include "checker/lemmas/row_types.hpp"
#include "checker/support/symbol_table.hpp"
#include "scheme/model/random_values.hpp"
#include "scheme/model/renamed.hpp"
#include "scheme/write/notation.hpp"

namespace pircheck {

namespace {

// Each part returns what is wrong with a query, or nothing.
class Parts {
 public:
  explicit Parts(const Scheme& scheme)
      : scheme_(scheme),
        table_(scheme),
        symbols_each_(Rational(scheme.databases.size()).pow(scheme.messages.size() - 1)) {
    const std::size_t n = scheme.databases.size();
    rows_each_ = symbols_each_ + (n == 1 ? Rational(scheme.messages.size() - 1) : (symbols_each_ - 1) / (n - 1));
  }

  std::array<std::string, 4> faults(RowRange query) {
    table_.clear();
    const std::string repeat = repeats(query);
    return {types(query), repeat, symbols_of_each_message(), size(query)};
  }

 private:
  [[nodiscard]] std::string spell_type(const RowType& type) const {
    return "{" + join(spell_each(type, [&](MessageId message) { return scheme_.name(message); }), ",") + "}";
  }

  [[nodiscard]] std::string types(RowRange query) const {
    auto counts = count_types(scheme_, query);
    // Stops at the first wrong count, so it never lists more types than the query has rows.
    Rational instances = 1;
    for (std::size_t size = 1; size <= scheme_.messages.size() && !instances.is_zero(); ++size) {
      std::vector<std::size_t> members(size);
      std::iota(members.begin(), members.end(), 0);
      do {
        const RowType type(members.begin(), members.end());
        const auto found = counts.extract(type);
        const std::size_t count = found.empty() ? 0 : found.mapped();
        if (instances != count) {
          return fmt::format("it has {} of type {}, not {}", counted(count, "sum"), spell_type(type),
                             instances.brief());
        }
      } while (next_subset(members, scheme_.messages.size()));
      instances *= scheme_.databases.size() - 1;
    }
    if (counts.empty()) return "";
    return fmt::format("it has {} of type {}, not 0", counted(counts.begin()->second, "sum"),
                       spell_type(counts.begin()->first));
  }

  std::string repeats(RowRange query) {
    std::string fault;
    for (const Term& term : scheme_.terms(query)) {
      const std::size_t known = table_.size();
      if (table_.number(term.symbol) < known && fault.empty())
        fault = spell(scheme_, term.symbol) + " appears more than once";
    }
    return fault;
  }

  [[nodiscard]] std::string symbols_of_each_message() const {
    std::vector<std::size_t> seen(scheme_.messages.size());
    for (const Symbol symbol : table_.symbols()) ++seen[symbol.message.index()];
    for (const MessageId message : scheme_.messages) {
      if (symbols_each_ == seen[message.index()]) continue;
      return fmt::format("it has {} of {}, not {}", counted(seen[message.index()], "symbol"), scheme_.name(message),
                         symbols_each_.brief());
    }
    return "";
  }

  [[nodiscard]] std::string size(RowRange query) const {
    if (rows_each_ == query.size()) return "";
    return fmt::format("it has {}, not {}", counted(query.size(), "row"), rows_each_.brief());
  }

  const Scheme& scheme_;
  SymbolTable table_;
  Rational symbols_each_;
  Rational rows_each_;
};

}  // namespace

StructureResult check_structure(const Scheme& scheme, const Deadline& deadline) {
  StructureResult result;
  try {
    require_basic(scheme);
    if (scheme.has_random_coefficients()) return check_structure(without_random(scheme), deadline);
    Parts parts(scheme);
    for (const CaseId id : scheme.case_ids()) {
      for (const DatabaseId database : scheme.databases) {
        deadline.check();
        const auto faults = parts.faults(scheme.query(id, database));
        for (std::size_t part = 0; part < faults.size(); ++part) {
          if (faults[part].empty() || result.faults[part]) continue;
          result.faults[part] = {scheme.at(id).want, database, faults[part]};
          result.verdict = Verdict::fail;
        }
        ++result.queries;
      }
    }
    if (result.verdict == Verdict::fail) return result;
    require_all_wants(scheme);
    result.verdict = Verdict::pass;
  } catch (const Undecided& reason) {
    result.note = reason.what();
  }
  return result;
}

}  // namespace pircheck
