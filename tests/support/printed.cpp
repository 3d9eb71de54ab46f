#include "support/printed.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"

namespace pircheck::testing {

namespace {

using Line = std::vector<std::string>;
using Sheet = std::vector<Line>;

std::string filled(std::string_view pattern, std::size_t first, std::size_t second = 0) {
  std::string text;
  for (const char c : pattern)
    text += c == '#' ? std::to_string(first) : c == '@' ? std::to_string(second) : std::string(1, c);
  return text;
}

class Printer {
 public:
  Printer(const Scheme& scheme, bool decodes, Seeded& dice) : scheme_(scheme), dice_(dice) {
    std::map<DemandId, std::set<Rational>> odds;
    for (const Case& entry : scheme.cases) odds[entry.want].insert(entry.probability);
    const bool uniform = std::ranges::all_of(odds, [](const auto& entry) { return entry.second.size() == 1; });
    mixed_ = scheme.cases.size() > scheme.messages.size();
    if (mixed_ && uniform && dice.one_in(2)) outcome_ = pick({"$F=#$", "Case #", "Option #", "Key #", "Outcome #"});
    if (!outcome_.empty() && decodes && dice.one_in(3)) outcome_ = unknown_label();
    if (!mixed_ && dice.one_in(2)) round_ = dice.one_in(2) ? pick({"Round #", "Stage #", "Block #"}) : unknown_label();
    if (dice.one_in(3)) remark_ = pick({"Storage", "Side information", "Decoded", "Stored", "Recovered"});
    if (!remark_.empty() && decodes && dice.one_in(3)) remark_ = filled(unknown_label(), 9);
  }

  Printed print() {
    const std::string pir = written(scheme_);
    for (const std::string_view line : split(pir, '\n')) {
      if (line.empty()) break;
      if (line[0] != '#') settings_.emplace_back(line);
    }
    std::string text;
    const auto comment = std::array{"% pircheck: {}\n", "<!-- pircheck: {} -->\n", "# pircheck: {}\n"}.at(format_);
    for (const std::string& line : settings_) text += fmt::format(fmt::runtime(comment), line);
    if (one_table_) {
      text += table(sheet(given_wants(scheme_)), "");
    } else {
      std::vector<DemandId> wants = given_wants(scheme_);
      if (dice_.one_in(3)) std::reverse(wants.begin(), wants.end());
      for (const DemandId want : wants) text += table(sheet({want}), filled(caption_, want.number()));
    }
    return {std::array{"t.tex", "t.md", "t.csv"}.at(format_), text, unknown_};
  }

 private:
  std::string pick(std::initializer_list<const char*> choices) { return choices.begin()[dice_.below(choices.size())]; }

  std::string unknown_label() {
    unknown_ = true;
    return pick({"#", "(#)", "Type #", "Pattern #", "Set #", "Query #", "Mode #", "$t=#$", "Slot #", "#."});
  }

  std::string sum(Row row) {
    if (row.empty()) return "$0$";
    const auto terms = spell_each(row, [&](const Term& term) {
      const Element factor = term.coefficient.constant();
      const std::string letter = symbol_[0] == 'W' ? "" : scheme_.name(term.symbol.message);
      return (factor == 1 ? "" : std::to_string(factor)) + letter +
             filled(symbol_, term.symbol.position.number(), term.symbol.message.number());
    });
    return "$" + join(terms, plus_) + "$";
  }

  // A column for each database, after those of the labels.
  Sheet sheet(const std::vector<DemandId>& wants) {
    const bool has_odds = mixed_ && outcome_.empty();
    const auto line = [&](const std::string& want, const std::string& label, const std::string& odds, Line cells) {
      if (has_odds) cells.insert(odds_last_ ? cells.end() : cells.begin(), odds);
      if (!outcome_.empty() || !round_.empty() || !remark_.empty()) cells.insert(cells.begin(), label);
      if (one_table_) cells.insert(cells.begin(), want);
      return cells;
    };
    Sheet lines{line("", "", odds_title_,
                     spell_each(scheme_.databases, [&](DatabaseId id) { return filled(database_, id.number()); }))};
    for (const DemandId want : wants) {
      const std::size_t first = lines.size();
      std::size_t outcomes = 0;
      for (const CaseId id : scheme_.case_ids()) {
        if (scheme_.at(id).want != want) continue;
        const Sheet rows = queries(id);
        ++outcomes;
        for (std::size_t row = 0; row < rows.size(); ++row) {
          lines.push_back(line(lines.size() == first ? filled(want_, want.number()) : "",
                               row == 0 && mixed_ ? filled(outcome_, outcomes) : filled(round_, row + 1),
                               row == 0 ? "$" + scheme_.at(id).probability.str() + "$" : "", rows[row]));
        }
      }
      const Term stray{{wanted_in(want), Position(dice_.below(scheme_.length.size()))}, Coefficient(1)};
      if (!remark_.empty()) lines.push_back(line("", remark_, "", Line(scheme_.databases.size(), sum({&stray, 1}))));
    }
    if (!transposed_) return lines;
    Sheet turned(lines[0].size());
    for (const Line& cells : lines) {
      for (std::size_t column = 0; column < cells.size(); ++column) turned[column].push_back(cells[column]);
    }
    return turned;
  }

  Sheet queries(CaseId id) {
    Sheet rows(1, Line(scheme_.databases.size()));
    for (const DatabaseId database : scheme_.databases) {
      Line sums = spell_each(scheme_.query(id, database), [&](RowId row) { return sum(scheme_.row(row)); });
      if (sums.empty() || one_cell_) sums = {sums.empty() ? nothing_ : join(sums, ", ")};
      rows.resize(std::max(rows.size(), sums.size()), Line(scheme_.databases.size()));
      for (std::size_t row = 0; row < sums.size(); ++row) rows[row][database.index()] = sums[row];
    }
    return rows;
  }

  std::string table(const Sheet& lines, const std::string& caption) {
    std::string body;
    for (const Line& cells : lines) {
      if (format_ == 0) body += join(cells, " & ") + (ruled_ ? " \\\\ \\hline\n" : " \\\\\n");
      if (format_ == 1) body += "| " + join(cells, " | ") + " |\n" + (&cells == lines.data() ? "|---|---|\n" : "");
      if (format_ == 2) body += "\"" + join(cells, "\",\"") + "\"\n";
    }
    if (format_ != 0) return (caption.empty() ? "" : "\n## " + caption + "\n\n") + body;
    return fmt::format("\\begin{{table}}{0}\n\\begin{{{1}}}{{c}}\n{2}\\end{{{1}}}\\end{{table}}\n",
                       caption.empty() ? "" : "\\caption{" + caption + "}", environment_, body);
  }

  const Scheme& scheme_;
  Seeded& dice_;
  bool unknown_ = false;
  bool mixed_ = false;  // some want has several cases
  std::vector<std::string> settings_;
  std::string outcome_;
  std::string round_;
  std::string remark_;
  std::size_t format_ = dice_.below(3);
  bool one_table_ = format_ == 2 || dice_.one_in(2);
  bool transposed_ = dice_.one_in(3);
  bool one_cell_ = dice_.one_in(2);
  bool odds_last_ = dice_.one_in(3);
  bool ruled_ = dice_.one_in(2);
  std::string environment_ = pick({"tabular", "tblr", "NiceTabular"});
  std::string database_ = pick({"DB#", "Server #", "Database #", "Node #", "$S_#$", "$n=#$"});
  std::string want_ = pick({"$\\theta=#$", "Want $W_#$", "$W_#$", "Retrieve file #"});
  std::string caption_ = pick({"Queries for $\\theta=#$", "Retrieving $W_#$", "The answers for $k=#$"});
  std::string odds_title_ =
      pick({"Prob.", "Probability", "$p$", "$P(q)$", "$\\Pr(F)$", "$\\mathbb P$", "Likelihood", ""});
  std::string symbol_ = pick({"_#", "_{#}", "#", "(#)", "W_{@,#}", "W_@[#]"});
  std::string plus_ = pick({"+", " + ", " \\oplus "});
  std::string nothing_ = pick({"--", "$\\emptyset$", "none"});
};

}  // namespace

Printed print_at_random(const Scheme& scheme, bool decodes, Seeded& dice) {
  return Printer(scheme, decodes, dice).print();
}

}  // namespace pircheck::testing
