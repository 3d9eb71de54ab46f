// What the evaluator finds for each kind of name.
#include <fmt/format.h>

#include <utility>

#include "base/words.hpp"
#include "read/formulas/evaluator.hpp"

namespace pircheck::formulas {

Integer Evaluator::index_within(const Node& node, std::size_t which, Extent extent) {
  const Integer index = integer(node.parts[which]);
  if (index >= extent.first && index <= extent.last) return index;
  Indices indices;
  for (const Node& part : node.parts) indices.push_back(integer(part));
  fail(node.parts[which].place,
       fmt::format("there is no {}, since this index runs from {} to {}",
                   spell_element(program_[node.name].text, indices), extent.first, extent.last),
       "correct the index or the range, or leave that case out with 'if'");
}

std::size_t Evaluator::place_in_array(const Node& node) {
  const Array& array = bindings_.arrays[node.name.index()];
  std::size_t place = 0;
  for (std::size_t which = 0; which < array.extents.size(); ++which) {
    const Extent extent = array.extents[which];
    const auto offset = static_cast<std::size_t>(index_within(node, which, extent) - extent.first);
    place = place * static_cast<std::size_t>(extent.last - extent.first + 1) + offset;
  }
  return array.first + place;
}

Value Evaluator::message_at(const Node& node) {
  const MessageId message(
      static_cast<std::size_t>(index_within(node, 0, {1, static_cast<Integer>(scheme_.messages.size())}) - 1));
  const auto length = static_cast<Integer>(scheme_.length_of(message).size());
  if (node.parts.size() == 1 && length > 1)
    fail(node.place, fmt::format("this message has {} symbols", length), "say which, as in W[k, l]");
  const Position position(node.parts.size() == 1 ? 0
                                                 : static_cast<std::size_t>(index_within(node, 1, {1, length}) - 1));
  stack_.push({{message, position}});
  return {0, stack_.top() - 1, false, true};
}

Integer Evaluator::member_of(const Node& node, const MessageSet& set) {
  if (node.parts.empty() && set.size() != 1)
    fail(node.place,
         fmt::format("{} stands for {}", in_quotes(program_[node.name].text), counted(set.size(), "message")),
         set.empty() ? "add a line such as 'knowing 1'"
                     : fmt::format("say which, as in {}[1]", program_[node.name].text));
  return static_cast<Integer>(
      set[node.parts.empty()
              ? 0
              : static_cast<std::size_t>(index_within(node, 0, {1, static_cast<Integer>(set.size())}) - 1)]
          .number());
}

// A function can call only earlier ones, so its variables are its own while it runs.
Value Evaluator::called(const Node& node) {
  constexpr std::size_t most_kept = 200'000;
  Indices indices;
  for (const Node& part : node.parts) indices.push_back(integer(part));
  std::map<Indices, Number>& known = called_[node.name.index()];
  if (const auto found = known.find(indices); found != known.end()) return {found->second};
  const Declaration& function = *declaration_of_[node.name.index()];
  if (shown_.size() > 4 * limits::nesting)
    fail(node.place, "the functions call each other too deeply", "join some of them");
  for (std::size_t which = 0; which < indices.size(); ++which) {
    bindings_.variables[function.ranges[which].name.index()] = indices[which];
    show(function.ranges[which].name);
  }
  count_work(10, node.place);
  const double outer = std::exchange(repeats_, 1);
  Number result = number(function.values[0]);
  repeats_ = outer;
  shown_.resize(shown_.size() - indices.size());
  if (known.size() < most_kept / program_.declarations.size() * 8) known.emplace(std::move(indices), result);
  return {std::move(result)};
}

EntryId Evaluator::entry_of(const Node& node) {
  std::u32string key(1, static_cast<char32_t>(node.name.index()));
  for (const Node& part : node.parts) {
    const Integer index = integer(part);
    if (index != static_cast<std::int32_t>(index))
      fail(part.place, fmt::format("the index {} is too large", index), "number the entries from 1");
    key.push_back(static_cast<char32_t>(index));
  }
  const auto [found, added] = entry_ids_.try_emplace(std::move(key), entry_names_.size());
  if (!added) return found->second;
  if (entry_names_.size() == limits::formula_entries)
    fail(node.place, fmt::format("there are more entries than the limit of {}", with_commas(limits::formula_entries)),
         "use smaller parameters");
  Indices indices;
  for (const char32_t index : found->first.substr(1)) indices.push_back(static_cast<std::int32_t>(index));
  entry_names_.push_back(spell_element(program_[node.name].text, indices));
  return found->second;
}

Value Evaluator::listed(const Node& node, const Entries* entries) {
  const EntryId id = entry_of(node);
  const auto found = entries->by_id.find(static_cast<std::uint32_t>(id.index()));
  if (found == entries->by_id.end()) {
    fail(node.place,
         fmt::format("the database {} no {}", program_[node.name].kind == Name::Kind::stored ? "holds" : "has received",
                     entry_names_[id.index()]),
         "correct the index, or give that entry in its block");
  }
  Value copy = found->second.value;
  if (copy.is_number()) return copy;
  const auto sum = std::span(entries->summands).subspan(copy.first, found->second.past - copy.first);
  count_work(sum.size(), node.place);
  copy.first = stack_.top();
  stack_.push(sum);
  return copy;
}

Value Evaluator::named(const Node& node) {
  using Kind = Name::Kind;
  switch (program_[node.name].kind) {
    case Kind::variable:
      return {bindings_.variables[node.name.index()]};
    case Kind::parameter:
    case Kind::constant:
    case Kind::matrix:
      return {bindings_.arrays[node.name.index()].table[place_in_array(node)]};
    case Kind::function:
      return called(node);
    case Kind::key:
    case Kind::permutation:
      return {bindings_.keys[place_in_array(node)]};
    case Kind::random:
      stack_.push({Summand::no_symbol, MonomialId(1 + place_in_array(node))});
      return {0, stack_.top() - 1, true};
    case Kind::noise:
      stack_.push({scheme_.noise(place_in_array(node))});
      return {0, stack_.top() - 1, false, true};
    case Kind::message:
      return message_at(node);
    case Kind::stored:
      return listed(node, bindings_.stored);
    case Kind::received:
      return listed(node, bindings_.received);
    case Kind::wanted:
      return {member_of(node, bindings_.demand.wanted)};
    case Kind::known:
      break;
  }
  return {member_of(node, bindings_.demand.known)};
}

}  // namespace pircheck::formulas
