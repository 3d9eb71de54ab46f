// Markdown's blocks, as cmark-gfm finds them. Only this file's source knows that library.
#pragma once

#include "base/text/source.hpp"

namespace pircheck::plain {

struct Block {
  enum class Kind { text, heading, table, code, html };
  Kind kind;
  std::size_t first_line;  // from 0
  std::size_t past_line;
  std::size_t level = 0;  // of a heading
  std::size_t list = 0;   // the same for the blocks of one list, and 0 outside any
};

// Those that hold no other blocks, in order. Between them are only blank lines, rules and definitions of links.
std::vector<Block> blocks_of(std::string_view markdown);

}  // namespace pircheck::plain
