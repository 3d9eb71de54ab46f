// Which of a document's tables are a scheme's, and what the text around each says of it.
#pragma once

#include "scheme/read/tables/roles.hpp"

namespace pircheck::tables {

struct SchemeTable {
  TableId id;
  TableId first_step;  // of its chain of arrows
  Surroundings surroundings;
  std::vector<Want> own_wants{};
  std::vector<Fragment> titles{};  // captions within it
  std::vector<Fragment> before{};  // the paragraphs before it, or before the first of its chain of arrows
  bool after_heading = false;

  // From its captions, or else the text beside it.
  std::optional<Want> want{};
  Fragment probability{};
  Fragment probability_in_text{};
  std::string outcome{};
  std::vector<Statement> statements{};
  std::optional<Offset> bias{};        // where a caption says that outcomes are not equally likely
  std::optional<std::string> error{};  // that stands if its cells name no want
  Account account{};
  std::string want_assumed{};  // how to report a want that came from the text

  // The settings just before it that are for it alone.
  std::vector<Fragment> codes{};       // "mds b 6"
  std::vector<Fragment> want_lines{};  // "want a b"
};

struct SkippedTable {
  TableId id;
  std::string reason;
};

struct Survey {
  std::vector<SchemeTable> tables;
  std::vector<SkippedTable> skipped;
};

Survey survey(const Source& source, const Document& document);

// Whether plain text, or the LaTeX of something that could not be cut into cells, names a numbered database.
bool mentions_database(const Fragment& text);

}  // namespace pircheck::tables
