// The one model of a linear PIR scheme. Every construction and every file becomes a Scheme.
//
// To fetch a message the user picks one of its cases, draws the random elements, evaluates the coefficients,
// permutes each message's symbols if the scheme says so, and sends each database its rows.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/field.hpp"
#include "base/flat_rows.hpp"
#include "base/rational.hpp"
#include "scheme/model/ids.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck {

struct Symbol {
  MessageId message;
  Position position;
  constexpr auto operator<=>(const Symbol&) const = default;
};

using Monomial = std::vector<RandomId>;          // sorted, with repeats for powers; empty for 1
using Polynomial = std::map<Monomial, Element>;  // no zero values
using RandomValues = std::vector<Element>;       // by RandomId

// A field element, or a reference into Scheme::polynomials. Elements leave the top bit free to tell which.
class Coefficient {
 public:
  constexpr Coefficient() = default;
  constexpr explicit Coefficient(Element constant) : bits_(constant) {}
  static constexpr Coefficient polynomial(std::size_t index) { return Coefficient(static_cast<Element>(index) | mark); }

  [[nodiscard]] constexpr bool is_constant() const { return (bits_ & mark) == 0; }
  [[nodiscard]] constexpr Element constant() const { return bits_; }
  [[nodiscard]] constexpr std::size_t polynomial_index() const { return bits_ & ~mark; }
  constexpr auto operator<=>(const Coefficient&) const = default;

 private:
  static constexpr Element mark = Element{1} << 31;
  Element bits_ = 1;
};

struct Term {
  Symbol symbol;
  Coefficient coefficient;
  constexpr auto operator<=>(const Term&) const = default;
};

// Sorted by symbol, each symbol once, no zero coefficient. A row without terms is still downloaded.
using Row = std::span<const Term>;

enum class Randomize { none, permute };
enum class Order { sorted, written };

constexpr const char* name_of(Randomize randomize) { return randomize == Randomize::none ? "none" : "permute"; }
constexpr const char* name_of(Order order) { return order == Order::sorted ? "sorted" : "written"; }

struct Claim {
  enum class Kind { none, capacity, rate };
  Kind kind = Kind::none;
  Rational rate;
  bool operator==(const Claim&) const = default;
};

// One outcome of the user's coin.
struct Case {
  MessageId want;
  Rational probability;  // given the want
  bool operator==(const Case&) const = default;
};

struct Settings {
  DatabaseCount databases;
  MessageCount messages;
  Length length;
  Field field;
  Randomize randomize = Randomize::none;
  Order order = Order::sorted;
  GroupSize collude{1};
  Claim claim;
  std::vector<std::string> message_names;
  std::vector<std::string> random_names;
  bool operator==(const Settings&) const = default;

  [[nodiscard]] std::size_t symbol_count() const { return messages.size() * length.size(); }
  [[nodiscard]] std::size_t flat_index(Symbol symbol) const {
    return symbol.message.index() * length.size() + symbol.position.index();
  }
  [[nodiscard]] bool permutes() const { return randomize == Randomize::permute && length.size() > 1; }
  [[nodiscard]] const std::string& name(MessageId message) const { return message_names[message.index()]; }
};

// Settings that the user puts in place of a scheme's own.
struct Overrides {
  std::optional<Field> field;
  std::optional<GroupSize> collude;
  std::optional<Randomize> randomize;
  std::optional<Order> order;
  bool operator==(const Overrides&) const = default;

  // Call before reducing any coefficient. Throws InputError if more databases collude than exist.
  void apply(Settings& settings) const;
};

// Where a scheme's rows were typed. Empty without a source.
struct Provenance {
  std::vector<std::uint32_t> lines;      // by row
  std::map<RowId, std::string> files;    // from each of these rows on; empty for the main file
  std::map<RowId, std::string> written;  // rows that the field or the numbering made look different

  [[nodiscard]] std::string file_of(RowId row) const;
  // Appends what `other` knows of one of its rows.
  void copy_row(const Provenance& other, RowId row);
  void add_row(std::uint32_t line, const std::string& file);
};

struct Scheme : Settings {
  Scheme() = default;
  explicit Scheme(Settings settings) : Settings(std::move(settings)) {}

  std::vector<Case> cases;
  FlatRows<Term> rows;                        // case by case, and within a case database by database
  std::vector<RowId> query_starts{RowId(0)};  // N for each case, and the end
  std::vector<Polynomial> polynomials;
  Provenance typed;

  void end_query() { query_starts.emplace_back(rows.size()); }

  [[nodiscard]] Count<CaseId> case_ids() const { return Count<CaseId>(cases.size()); }
  [[nodiscard]] const Case& at(CaseId id) const { return cases[id.index()]; }
  [[nodiscard]] Row row(RowId id) const { return rows[id.index()]; }
  [[nodiscard]] RowRange query(CaseId id, DatabaseId database) const {
    const std::size_t slot = id.index() * databases.size() + database.index();
    return {query_starts[slot], query_starts[slot + 1]};
  }
  [[nodiscard]] RowRange rows_of(CaseId id) const {
    return {query_starts[id.index() * databases.size()], query_starts[id.number() * databases.size()]};
  }
  [[nodiscard]] std::span<const Term> terms(RowRange range) const {
    return rows.entries(range.first.index(), range.past.index());
  }
  [[nodiscard]] bool has_random_coefficients() const { return !polynomials.empty(); }
  [[nodiscard]] Polynomial polynomial(Coefficient coefficient) const;
  [[nodiscard]] Element evaluate(Coefficient coefficient, const RandomValues& values) const;
};

// a, b, c, … up to 26 messages; W1, W2, … beyond.
std::vector<std::string> default_message_names(MessageCount messages);

// A paper may print the tables of only some wants. These list the messages that have cases, and those that have none.
std::vector<MessageId> given_wants(const Scheme& scheme);
std::vector<MessageId> missing_wants(const Scheme& scheme);

enum class Wants { all, some };

// The conditions that every check relies on. A builder that breaks one has a bug.
void ensure_well_formed(const Scheme& scheme, Wants wants = Wants::all);

}  // namespace pircheck
