// The options of tabularray: "r=2, c=3" and "cell{1}{2} = {c=2}{c}, caption = {…}".
#pragma once

#include "read/latex/cursor.hpp"
#include "read/tables/document.hpp"

namespace pircheck::latex {

struct KeyValue {
  Fragment key;
  Fragment value;
};

std::vector<KeyValue> key_values(const Fragment& list);

// A number of cells, which is negative where a span reaches upwards.
std::ptrdiff_t parse_span(const Source& source, const Fragment& text);

// Takes "r=2, c=3".
void apply_spans(const Source& source, const Fragment& list, tables::Cell& cell);

// Takes the spans and the rules of a tblr's specification. Throws InputError for spans that are not given by number.
void apply_specification(const Source& source, const Fragment& specification, tables::Table& table);

}  // namespace pircheck::latex
