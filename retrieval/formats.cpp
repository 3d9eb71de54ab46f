#include "retrieval/formats.hpp"

#include <cstring>

namespace pircheck {

namespace {

constexpr ByteCount most_stripe_bytes = 1U << 20U;
constexpr ByteCount most_answer_bytes = 1U << 25U;  // for one stripe

void put_layout(EnvelopeWriter& out, const Layout& layout) {
  out.number(layout.databases.size());
  out.number(layout.messages.size());
  out.number(layout.length.size());
  out.number(layout.width);
}

Layout take_layout(EnvelopeReader& in) {
  Layout layout;
  layout.databases = DatabaseCount(in.number(1, limits::retrieval_databases));
  layout.messages = MessageCount(in.number(1, limits::messages));
  layout.length = Length(in.number(1, limits::symbols / layout.messages.size()));
  layout.width = in.number(1, Layout::widest(layout.length, 1));
  return layout;
}

void check_rows(const EnvelopeReader& in, const Layout& layout, std::size_t rows) {
  if (layout.width > Layout::widest(layout.length, rows)) in.fail("its symbols are too wide for so many rows");
}

}  // namespace

ByteCount Layout::widest(Length length, std::size_t rows) {
  return std::max<ByteCount>(
      1, std::min(most_stripe_bytes / length.size(), most_answer_bytes / std::max<std::size_t>(rows, 1)));
}

std::string encode(const Query& query) {
  EnvelopeWriter out("query");
  out.bytes(query.nonce);
  put_layout(out, query.layout);
  out.number(query.database.number());
  out.number(query.rows.size());
  for (std::size_t row = 0; row < query.rows.size(); ++row) {
    out.number(query.rows[row].size());
    for (const Symbol symbol : query.rows[row]) {
      out.number(symbol.message.number());
      out.number(symbol.position.number());
    }
  }
  return out.seal();
}

Query parse_query(const NamedBytes& file) {
  EnvelopeReader in({"query", file.name, "send it again, or make a new one"}, file.bytes);
  Query query;
  query.nonce = in.bytes(nonce_bytes);
  const Layout& layout = query.layout = take_layout(in);
  query.database = DatabaseId(in.number(1, layout.databases.size()) - 1);
  const std::size_t rows = in.number(0, limits::terms);
  check_rows(in, layout, rows);
  while (query.rows.size() < rows) {
    for (std::size_t terms = in.number(0, limits::terms); terms > 0; --terms) {
      const MessageId message(in.number(1, layout.messages.size()) - 1);
      query.rows.push({message, Position(in.number(1, layout.length.size()) - 1)});
    }
    query.rows.end_row();
  }
  in.expect_end();
  return query;
}

std::string encode(const State& state) {
  EnvelopeWriter out("state");
  put_layout(out, state.layout);
  out.number(state.want.number());
  for (const State::Asked& asked : state.asked) {
    out.bytes(asked.query);
    out.number(asked.rows);
  }
  for (const Position position : state.layout.length) {
    out.number(state.recipe[position.index()].size());
    for (const Ingredient ingredient : state.recipe[position.index()]) out.number(ingredient.answer + 1);
  }
  return out.seal();
}

State parse_state(const NamedBytes& file) {
  EnvelopeReader in({"state", file.name, "start again with a new query"}, file.bytes);
  State state;
  const Layout& layout = state.layout = take_layout(in);
  state.want = MessageId(in.number(1, layout.messages.size()) - 1);
  std::size_t rows = 0;
  while (state.asked.size() < layout.databases.size()) {
    state.asked.push_back({in.bytes(digest_bytes), in.number(0, limits::terms - rows)});
    rows += state.asked.back().rows;
  }
  check_rows(in, layout, rows);
  while (state.recipe.size() < layout.length.size()) {
    for (std::size_t parts = in.number(1, rows); parts > 0; --parts) {
      state.recipe.push({static_cast<std::uint32_t>(in.number(1, rows) - 1), 1});
    }
    state.recipe.end_row();
  }
  in.expect_end();
  return state;
}

std::string encode(const AnswerHead& head) {
  EnvelopeWriter out("answer");
  out.bytes(head.query);
  out.bytes(word_of(head.message_bytes));
  return out.seal();
}

AnswerHead parse_answer_head(const NamedBytes& file) {
  EnvelopeReader in({"answer", file.name, "fetch it again"}, file.bytes);
  AnswerHead head{in.bytes(digest_bytes), number_in(in.bytes(word_bytes))};
  if (head.message_bytes < framing_bytes || head.message_bytes > INT64_MAX) in.fail("its message size is impossible");
  return head;
}

Hasher file_hasher(MessageId message) {
  Hasher hasher;
  hasher.add(word_of(message.number()));
  return hasher;
}

void xor_into(char* target, std::string_view source) {
  using Block = char __attribute__((vector_size(16)));
  std::size_t at = 0;
  for (; at + sizeof(Block) <= source.size(); at += sizeof(Block)) {
    Block sum;
    Block added;
    std::memcpy(&sum, target + at, sizeof sum);
    std::memcpy(&added, source.data() + at, sizeof added);
    sum ^= added;
    std::memcpy(target + at, &sum, sizeof sum);
  }
  for (; at < source.size(); ++at) target[at] = static_cast<char>(target[at] ^ source[at]);
}

}  // namespace pircheck
