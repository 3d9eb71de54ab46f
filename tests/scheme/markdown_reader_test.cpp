#include <fmt/format.h>

#include "scheme/read/read_scheme.hpp"
#include "support/catch.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

TEST_CASE("Markdown's rule under the header, however short") {
  for (const std::string rule : {"|---|---|---|", "|-|-|-|", "| :-: | -: | :- |", "-|-|-"}) {
    CAPTURE(rule);
    const std::string text =
        fmt::format("{0}Case | DB1 | DB2\n{1}\n{0}1 | a | -\n{0}2 | a + b | b\n", rule[0] == '|' ? "|" : "", rule);
    CHECK(read_text(text).cases.size() == 2);
  }
}

TEST_CASE("no scheme in a Markdown file is passed over") {
  const auto after_table = [](const std::string& text) {
    return read_manuscript(Source("notes.md", "| Want | DB1 | DB2 |\n|-|-|-|\n| 1 | a | b |\n\n" + text + "\n"));
  };
  for (const char* read : {"> | Want | DB1 | DB2 |\n> |-|-|-|\n> | 1 | a | - |",
                           "+---+---+---+\n| Want | DB1 | DB2 |\n+===+===+===+\n| 1 | a | - |\n+---+---+---+"}) {
    CAPTURE(read);
    CHECK(after_table(read).schemes.size() == 2);
  }
  for (const char* lost :
       {"<table>\n<tr><th>\nServer 1\n</th></tr>\n<tr><td>a</td></tr></table>",
        "Want  DB1  DB2\n----  ---  ---\n1     a    b", "Database 1 Database 2\na1 a2", "DB1\ta1, b1\nDB2\ta2",
        "DB1 | a1\nDB2 | a2", "```csv\nwant,DB1,DB2\n1,a,b\n```", "```\nwant a\nDB1: a\nDB2: b\n```"}) {
    CAPTURE(lost);
    CHECK(after_table(lost).unread.size() == 1);
  }
  for (const char* prose : {"DB1 and DB2 do not talk.", "It goes to DB1, DB2, and DB3.", "DB1: asked for one symbol.",
                            "<table><tr><td>Rate</td></tr></table>\n\nDB1 sees a."}) {
    CAPTURE(prose);
    CHECK(after_table(prose).unread.empty());
  }
}

}  // namespace pircheck::testing
