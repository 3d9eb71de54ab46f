// What all readers have in common: a scheme cut into settings and queries, but not yet understood.
#pragma once

#include <map>

#include "base/index.hpp"
#include "read/draft/question.hpp"
#include "read/draft/shown_table.hpp"

namespace pircheck {

// As it is printed.
struct DatabaseNumber {
  std::size_t value = 0;
  auto operator<=>(const DatabaseNumber&) const = default;
};

// One message, and perhaps others that are wanted or known with it.
struct Want {
  Fragment text;         // a name, a number, or a sum of names
  bool ordinal = false;  // counts from 1 even where the scheme counts from 0, as "the second file" does
  std::vector<Want> further{};
  std::vector<Want> known{};
  bool guessed = false;  // from the running text, a table's place, or a bare "k = 2"

  // "2" for all of 2, W_2 and x^{[2]}; a name in small letters; "1 2|3" for several.
  [[nodiscard]] std::string key() const;
  // This message's number as printed, if it has one.
  [[nodiscard]] std::optional<std::size_t> number() const;
  [[nodiscard]] bool is_sum() const;
  // Each message or sum by itself: the wanted ones, and then the known.
  [[nodiscard]] std::vector<Want> messages() const;
};

// All of them as one want.
Want jointly(const std::vector<Want>& wants);

// Some of a case's rows that were merged with the rest, though the table does not say that they are one query.
struct Part {
  enum class Kind {
    labelled,    // by a label of no known role
    unlabelled,  // what those labels leave over
    wordy,       // by one that says more than a name does
    row,         // a row of a table that hints at a random choice among its rows
    plain_row,   // any other row
  };
  Kind kind;
  std::string label;
  Offset place;
};
using PartId = Id<struct PartTag>;

struct Piece {
  Fragment text;  // rows, separated by commas, semicolons and line ends
  std::vector<PartId> parts{};
};

struct DraftCase {
  Want want;
  Fragment probability;  // empty for 1, or for an equal share among outcomes
  std::string outcome;   // its label, if it has one
  std::map<DatabaseNumber, std::vector<Piece>> queries;
  std::map<DatabaseNumber, Offset> labels;      // where each database is named
  std::vector<Fragment> own_lines{};            // "mds b 6", "sent DB1: Q = 1"
  std::map<DatabaseNumber, Fragment> digits{};  // of its queries, where a table prints them too
  Offset table = 0;

  [[nodiscard]] std::vector<Fragment> lines_of(std::string_view keyword) const;
};

// What a row or a table says that the databases hold.
struct Stored {
  Fragment label;
  std::map<DatabaseNumber, std::vector<Fragment>> rows{};
};

// What the report must say about a reading.
struct Account {
  std::vector<std::string> assumed{};
  std::vector<std::string> left_out{};
  std::vector<std::string> warnings{};
  std::vector<Doubt> doubts{};

  // Each thing is said once.
  void add(const Account& other);
};

struct Draft {
  std::vector<Fragment> settings;  // a line each
  std::vector<DraftCase> cases;
  bool from_tables = false;
  std::vector<Part> parts;
  std::vector<Statement> statements;
  std::vector<Stored> stored;
  std::vector<Fragment> unsent;      // sums that were left out
  std::vector<std::string> remarks;  // the labels of sums that were left out
  std::vector<ShownTable> shown;
  Account account;
  std::optional<Offset> side_column;  // left out, though its cells name whole messages
  std::string_view comment = "{}";    // how this kind of file writes a setting

  [[nodiscard]] std::string setting(std::string_view line) const;

  // The cases of a further table, with all that goes with them.
  void append(Draft part);

  template <class Visit>
  void for_each_piece(const Visit& visit) const {
    visit_pieces(cases, visit);
  }
  template <class Visit>
  void for_each_piece(const Visit& visit) {
    visit_pieces(cases, visit);
  }

 private:
  template <class Cases, class Visit>
  static void visit_pieces(Cases& all, const Visit& visit) {
    for (auto& entry : all) {
      for (auto& query : entry.queries) {
        for (auto& piece : query.second) visit(piece);
      }
    }
  }
};

}  // namespace pircheck
