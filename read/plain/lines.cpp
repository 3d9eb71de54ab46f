#include "read/plain/lines.hpp"

#include "read/latex/plain_text.hpp"

namespace pircheck::plain {

std::vector<Passage> lines_of(const Source& source) {
  std::vector<Passage> lines;
  const std::string_view text = source.text();
  for (Offset first = 0; first < text.size(); first = lines.back().past + 1)
    lines.push_back({first, std::min(text.find('\n', first), text.size())});
  return lines;
}

tables::Cell cell_from(const Source& source, const Fragment& text) {
  latex::PlainText plain(latex::PlainText::Kind::cell, text.origin(), 0);
  for (std::size_t first = 0; first < text.size();) {
    const std::size_t past = std::min(text.text().find('\n', first), text.size());
    plain.take_all(source, text.slice(first, past));
    if (past < text.size()) plain.take_plain(text.slice(past, past + 1));
    first = past + 1;
  }
  tables::Cell cell{tables::tidied(plain.text())};
  cell.asides = std::move(plain.asides());
  return cell;
}

}  // namespace pircheck::plain
