#include "support/schemes.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/read_scheme.hpp"

namespace pircheck::testing {

namespace {

class Generator {
 public:
  explicit Generator(std::uint32_t seed) : dice_(seed) {}

  std::string text() {
    std::string text = fmt::format(
        "databases {}\nmessages {}\nlength {}\nfield {}\nrandomize {}\norder {}\ncollude {}\n{}", databases_.size(),
        messages_.size(), length_.size(), prime_, permutes_ ? "permute" : "none", sorted_ ? "sorted" : "written",
        dice_.one_in(4) ? 1 + dice_.below(databases_.size()) : 1, random_ ? "random g h\n" : "");
    const std::vector<std::vector<const char*>> coins{
        {"1"}, {"1"}, {"1/2", "1/2"}, {"1/3", "2/3"}, {"1/4", "1/4", "1/2"}};
    const auto& odds = coins[dice_.below(coins.size())];
    std::vector<Queries> cases(odds.size());
    for (Queries& queries : cases) queries = draw_queries();
    for (const MessageId want : messages_) {
      const std::size_t shift = dice_.one_in(6) ? 1 : 0;
      for (std::size_t index = 0; index < cases.size(); ++index) {
        text += fmt::format("want {} with {}\n{}", want.number(), odds[(index + shift) % odds.size()],
                            spell(disguise(cases[index])));
      }
    }
    return text;
  }

 private:
  struct Piece {
    std::string coefficient;
    Symbol symbol;
  };
  using Sum = std::vector<Piece>;
  using Queries = std::vector<std::vector<Sum>>;

  Piece draw_piece() {
    constexpr std::array polynomials{"g", "h", "(g+1)", "(h+1)", "(g+h)", "(g*h+1)"};
    const std::string coefficient = random_ && dice_.one_in(3) ? polynomials.at(dice_.below(polynomials.size()))
                                                               : std::to_string(1 + dice_.below(prime_ - 1));
    const MessageId message(dice_.below(messages_.size()));
    return {coefficient, {message, Position(dice_.below(length_.size()))}};
  }

  Queries draw_queries() {
    Queries queries(databases_.size());
    for (auto& rows : queries) {
      rows.resize(dice_.below(2 + 2 * messages_.size() * length_.size() / databases_.size()));
      for (Sum& row : rows) {
        row.resize(1 + dice_.below(3));
        for (Piece& piece : row) piece = draw_piece();
      }
    }
    return queries;
  }

  Queries disguise(Queries queries) {
    const MessageId moved(dice_.below(messages_.size()));
    const std::size_t turn = permutes_ || dice_.one_in(6) ? dice_.below(length_.size()) : 0;
    for (auto& rows : queries) {
      if (rows.empty()) continue;
      if (sorted_ || dice_.one_in(8)) std::swap(rows[0], rows[dice_.below(rows.size())]);
      if (dice_.one_in(12)) rows[0][0] = draw_piece();
      for (Sum& row : rows) {
        for (Piece& piece : row) {
          if (piece.symbol.message == moved)
            piece.symbol.position = Position((piece.symbol.position.index() + turn) % length_.size());
        }
      }
    }
    return queries;
  }

  [[nodiscard]] std::string spell(const Queries& queries) const {
    const auto piece = [](const Piece& term) {
      return fmt::format("{}*W_{{{},{}}}", term.coefficient, term.symbol.message.number(),
                         term.symbol.position.number());
    };
    std::string text;
    for (const DatabaseId database : databases_) {
      const auto rows =
          spell_each(queries[database.index()], [&](const Sum& row) { return join(spell_each(row, piece), " + "); });
      text += fmt::format("DB{}: {}\n", database.number(), rows.empty() ? "-" : join(rows, ", "));
    }
    return text;
  }

  Seeded dice_;
  DatabaseCount databases_{1 + dice_.below(3)};
  MessageCount messages_{dice_.one_in(4) ? 3U : 2U};
  Length length_{1 + dice_.below(messages_.size() == 2 ? 3 : 2)};
  std::size_t prime_ = std::array{2U, 2U, 3U, 5U}.at(dice_.below(4));
  bool permutes_ = !dice_.one_in(3);
  bool sorted_ = dice_.one_in(2);
  bool random_ = prime_ < 5 && dice_.one_in(3);
};

}  // namespace

Overrides overriding(const std::vector<std::string>& lines) {
  ReadOptions options;
  for (const std::string& line : lines) options.set(line);
  return options.overrides;
}

Scheme read_text(const std::string& text, const Overrides& overrides) {
  return read_scheme(Source("test", text), {overrides}).scheme;
}

std::string written(const Scheme& scheme, SchemeFormat format) {
  std::string text;
  write_scheme(scheme, format, {}, [&](std::string_view piece) { text += piece; });
  return text;
}

Scheme algorithm_1(std::size_t databases, std::size_t messages, const Overrides& overrides) {
  return build(sun_jafar, DatabaseCount(databases), MessageCount(messages), overrides);
}

std::string random_scheme_text(std::uint32_t seed) { return Generator(seed).text(); }

}  // namespace pircheck::testing
