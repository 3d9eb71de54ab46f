#include "read/plain/blocks.hpp"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <memory>
#include <mutex>

namespace pircheck::plain {

namespace {

using Kind = Block::Kind;

std::size_t line_number(int line) { return static_cast<std::size_t>(std::max(line, 0)); }

// Of the lines that cmark-gfm gives, these are wrong: a table starts with the paragraph that it interrupts, which
// itself has none, and HTML that ends at its closing mark ends a line early.
void add_leaf(cmark_node* node, std::size_t list, std::vector<Block>& blocks) {
  const std::size_t start = line_number(cmark_node_get_start_line(node));
  const std::size_t end = line_number(cmark_node_get_end_line(node));
  if (start == 0) return;
  Block block{Kind::text, start - 1, std::max(start, end), 0, list};
  const cmark_node_type type = cmark_node_get_type(node);
  if (type == CMARK_NODE_CODE_BLOCK) block.kind = Kind::code;
  if (type == CMARK_NODE_HEADING)
    block = {Kind::heading, block.first_line, block.past_line, line_number(cmark_node_get_heading_level(node))};
  if (type == CMARK_NODE_HTML_BLOCK) {
    const std::string_view literal = cmark_node_get_literal(node);
    block = {Kind::html, block.first_line,
             block.first_line + static_cast<std::size_t>(std::ranges::count(literal, '\n')), 0, list};
  }
  if (std::string_view(cmark_node_get_type_string(node)) == "table") {
    std::size_t rows = 1;  // the rule under the header
    for (cmark_node* row = cmark_node_first_child(node); row != nullptr; row = cmark_node_next(row)) ++rows;
    const std::size_t header = std::max(block.first_line, block.past_line - std::min(rows, block.past_line));
    if (header > block.first_line) blocks.push_back({Kind::text, block.first_line, header, 0, list});
    block = {Kind::table, header, block.past_line, 0, list};
  }
  if (!blocks.empty()) blocks.back().past_line = std::min(blocks.back().past_line, block.first_line);
  blocks.push_back(block);
}

}  // namespace

std::vector<Block> blocks_of(std::string_view markdown) {
  // The library registers its extensions, and marks their characters while it parses, in globals.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  cmark_gfm_core_extensions_ensure_registered();
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(cmark_parser_new(CMARK_OPT_DEFAULT),
                                                                      cmark_parser_free);
  cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension("table"));
  cmark_parser_feed(parser.get(), markdown.data(), markdown.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> root(cmark_parser_finish(parser.get()), cmark_node_free);
  const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(cmark_iter_new(root.get()), cmark_iter_free);

  std::vector<Block> blocks;
  std::size_t lists = 0;
  std::size_t open_lists = 0;
  for (cmark_event_type event{}; (event = cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
    cmark_node* node = cmark_iter_get_node(walk.get());
    const cmark_node_type type = cmark_node_get_type(node);
    if (type == CMARK_NODE_LIST && event == CMARK_EVENT_ENTER && open_lists++ == 0) ++lists;
    if (type == CMARK_NODE_LIST && event == CMARK_EVENT_EXIT) --open_lists;
    const bool holds_blocks = type == CMARK_NODE_DOCUMENT || type == CMARK_NODE_LIST || type == CMARK_NODE_ITEM ||
                              type == CMARK_NODE_BLOCK_QUOTE;
    if (holds_blocks || event != CMARK_EVENT_ENTER || type == CMARK_NODE_THEMATIC_BREAK) continue;
    add_leaf(node, open_lists > 0 ? lists : 0, blocks);
    cmark_iter_reset(walk.get(), node, CMARK_EVENT_EXIT);
  }
  return blocks;
}

}  // namespace pircheck::plain
