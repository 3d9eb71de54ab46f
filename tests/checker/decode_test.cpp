#include <fmt/format.h>

#include "base/words.hpp"
#include "checker/decodability/decider.hpp"
#include "checker/decodability/decodability.hpp"
#include "checker/decodability/z3_query.hpp"
#include "support/catch.hpp"
#include "support/reference.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

namespace {

void check_witness(const Scheme& scheme, const DecodingWitness& witness) {
  std::vector<std::uint64_t> symbols(scheme.symbol_count());
  for (const Term& term : witness.nonzero) symbols[scheme.flat_index(term.symbol)] = term.coefficient.constant();
  CHECK(witness.undetermined.at(0).symbol.message == wanted_in(scheme.at(witness.at).want));
  CHECK(symbols[scheme.flat_index(witness.undetermined.at(0).symbol)] != 0);
  for (const RowId row : scheme.rows_of(witness.at)) {
    std::uint64_t answer = 0;
    for (const Term& term : scheme.row(row))
      answer += scheme.evaluate(term.coefficient, witness.values) * symbols[scheme.flat_index(term.symbol)] %
                scheme.field.size();
    CHECK(answer % scheme.field.size() == 0);
  }
}

// a is the one wanted symbol of the rows; b and c are asked for outright when wanted.
Verdict verdict_on(const std::string& settings, const std::string& rows) {
  const Scheme scheme = read_text(settings + "\nwant a\nDB1: " + rows + "\nwant b\nDB1: b\nwant c\nDB1: c");
  const DecodabilityResult result = confirmed_decodability(scheme);
  if (result.witness) check_witness(scheme, *result.witness);
  return result.verdict;
}

}  // namespace

TEST_CASE("Z3 and elimination agree with dense ranks") {
  std::map<bool, std::size_t> seen;
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    const std::string text = random_scheme_text(seed);
    CAPTURE(seed, text);
    const bool large = seed % 10 == 0 && text.find("random g") == std::string::npos;
    const Scheme scheme = read_text(text, large ? overriding({"field 2147483647"}) : Overrides());
    const bool decodable = plain_decodable(scheme);
    ++seen[decodable];
    for (const Decoder method : {Decoder::z3, Decoder::linear}) {
      const DecodabilityResult result =
          method == Decoder::both ? confirmed_decodability(scheme) : check_decodability(scheme, method);
      CHECK(result.verdict == pass_if(decodable));
      REQUIRE(result.witness.has_value() == !decodable);
      if (result.witness) check_witness(scheme, *result.witness);
    }
  }
  CHECK(seen[true] > 15);
  CHECK(seen[false] > 15);
}

TEST_CASE("with hints, Z3 decides dense systems over odd primes") {
  Seeded dice(5);
  Z3Query query;
  for (const std::size_t rows : {11U, 12U}) {
    LinearSystem system{Field(10'007), {}, 6, std::vector<Symbol>(12)};
    while (system.rows.size() < rows) {
      for (Column column = 0; column < 12; ++column)
        system.rows.push({column, static_cast<Element>(1 + dice.below(10'006))});
      system.rows.end_row();
    }
    CHECK(query.ask_with_hints(system, 0, {}).has_value() == (rows < 12));
  }
}

TEST_CASE("as a second opinion, Z3 withdraws from a large dense system, and the result says so") {
  Seeded dice(9);
  const auto term = [&](Position position) { return fmt::format("{}a{}", 1 + dice.below(256), position.number()); };
  const auto rows = spell_each(Count<RowId>(95), [&](RowId) { return join(spell_each(Length(90), term), "+"); });
  const DecodabilityResult result = confirmed_decodability(read_text("field 257\nwant a\nDB1: " + join(rows, ",")));
  CHECK(result.verdict == Verdict::pass);
  CHECK(result.methods == std::vector<std::string>{"linear"});
  check_holds(result.note, "Z3 was left out");
}

TEST_CASE("decoding must work for every random value") {
  const std::string large = "field 2147483647\nrandom g h";
  CHECK(verdict_on(large, "g*a + h*b, (g+1)*a + h*b") == Verdict::pass);  // one recipe
  CHECK(verdict_on(large, "a + g*b + h*c, b, c") == Verdict::pass);       // a recipe affine in g and h
  CHECK(verdict_on(large, "(g+12345)*a") == Verdict::fail);               // one value in two billion
  CHECK(verdict_on("field 3\nrandom g", "(g*g+1)*a") == Verdict::pass);   // −1 is not a square mod 3
  CHECK(verdict_on("field 5\nrandom g", "(g*g+1)*a") == Verdict::fail);
  CHECK(verdict_on(large, "(g*g+1)*a") == Verdict::unknown);
}

TEST_CASE("a time limit leaves decodability unknown") {
  for (const Decoder method : {Decoder::z3, Decoder::linear, Decoder::both})
    CHECK(check_decodability(algorithm_1(2, 2), method, Deadline(-1)).verdict == Verdict::unknown);
}

TEST_CASE("a second opinion that gives up leaves the first standing") {
  const Scheme scheme = read_text("want a\nDB1: a + b\nwant b\nDB1: b");
  for (OpinionBudget budget : {OpinionBudget::for_terms(0), OpinionBudget{1}}) {
    const bool affords = budget.left > 1;
    DecodabilityResult result = check_decodability(scheme, Decoder::both);
    result.confirm(budget);
    CHECK(result.verdict == Verdict::fail);
    CHECK(join(result.methods, " ") == (affords ? "z3 linear" : "linear"));
    CHECK(budget.left < OpinionBudget::for_terms(0).left);
  }
}

TEST_CASE("a second opinion that disagrees is an internal error") {
  const Scheme scheme = read_text("want a\nDB1: a + b\nwant b\nDB1: b");
  DecodabilityResult result = check_decodability(scheme, Decoder::both);
  result.verdict = Verdict::pass;
  auto budget = OpinionBudget::for_terms(0);
  CHECK_THROWS_AS(result.confirm(budget), InternalError);
}

TEST_CASE("a failure at one random element set to 1 is found among many") {
  // The coefficient of a is 1 unless g7 alone is 1.
  std::string product = "g7";
  std::string names;
  for (std::size_t index = 1; index <= 9; ++index) {
    names += fmt::format(" g{}", index);
    if (index != 7) product += fmt::format("*(1-g{})", index);
  }
  CHECK(verdict_on("field 2147483647\nrandom" + names, "(1-" + product + ")*a") == Verdict::fail);
}

TEST_CASE("Z3 decides long rows, which it gets as trees of short sums") {
  std::string sum = "b1";
  for (std::size_t index = 2; index <= 300; ++index) sum += " + b" + std::to_string(index);
  for (const std::string field : {"2", "7"}) {
    const auto verdict = [&](const std::string& rest) {
      Scheme scheme = read_text(
          fmt::format("others unknown\nfield {}\nwant a\nDB1: a1 + {}, a_{{2:300}}\nDB2: {}", field, sum, rest));
      return check_decodability(scheme, Decoder::z3).verdict;
    };
    CHECK(verdict(sum) == Verdict::pass);
    CHECK(verdict(sum + " + b150") == Verdict::fail);
  }
}

}  // namespace pircheck::testing
