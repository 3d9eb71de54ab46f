#include "read/tables/parts.hpp"

#include <fmt/format.h>

#include "read/draft/conventions.hpp"
#include "read/tables/rules.hpp"

namespace pircheck::tables {

namespace {

bool says_more(const Tile& label) { return !label.is(cell_patterns().plain_name); }

std::string names_of(const Governed& square, Role mark) {
  std::string names;
  for (const Tile* label : square.marks) {
    if (label->label().mark == mark) names += label_key(label->label().name) + "\n";
  }
  return names;
}

// The unlabelled rows below a side label may or may not be its own, so they are a part by themselves.
std::string part_key(const Governed& square, const Tile& label, const Plan& plan) {
  const auto reach = static_cast<std::size_t>(std::abs(label.cell->rows));
  const bool below =
      plan.is_body(label.row) && square.row.index() >= label.row.index() + (label.cell->rows > 0 ? reach : 1);
  return label.label().name + (below ? "\nbelow" : "");
}

}  // namespace

std::string case_key(const Governed& square) {
  return fmt::format("{}\n{}\n{}", square.want == nullptr ? "" : square.want->label().want->key(),
                     square.probability_instance, names_of(square, Role::outcome));
}

bool repeats_wants(const std::vector<Governed>& squares) {
  std::map<std::pair<std::string, DatabaseNumber>, std::string> instances;
  return std::ranges::any_of(squares, [&](const Governed& square) {
    if (!square.is_sent()) return false;
    const std::string group = case_key(square) + names_of(square, Role::round) + names_of(square, Role::unknown);
    const auto first = instances.emplace(std::pair(group, square.number()), square.want_instance).first;
    return first->second != square.want_instance;
  });
}

std::string row_key(const Governed& square, const Plan& plan, bool repeated_wants) {
  if (repeated_wants) return square.want_instance;
  return std::to_string(plan.by_rows ? square.column.index() : square.row.index());
}

Division::Division(const std::vector<Governed>& squares, const Plan& plan, Rows rows)
    : plan_(plan), rows_(rows), repeated_wants_(repeats_wants(squares)) {
  std::map<std::string, std::size_t> numbers;
  std::map<std::string, std::size_t> case_sizes;
  std::vector<std::vector<const Governed*>> groups;
  for (const Governed& square : squares) {
    if (!square.is_sent()) continue;
    const std::size_t number =
        numbers.emplace(case_key(square) + "\n" + names_of(square, Role::round), groups.size()).first->second;
    groups.resize(numbers.size());
    groups[number].push_back(&square);
    ++case_sizes[case_key(square)];
  }
  for (const auto& group : groups) divide(group, case_sizes.at(case_key(*group[0])));
}

void Division::add(const Governed& square, const std::string& key, Part part) {
  const auto [found, added] =
      ids_.emplace(fmt::format("{} {}", static_cast<int>(part.kind), key), PartId(parts_.size()));
  if (added) parts_.push_back(std::move(part));
  std::vector<PartId>& own = parts_of_[&square];
  if (std::ranges::count(own, found->second) == 0) own.push_back(found->second);
}

void Division::divide(const std::vector<const Governed*>& squares, std::size_t case_size) {
  std::map<std::string, std::set<const Governed*>> governed;
  for (const Governed* square : squares) {
    parts_of_[square];
    for (const Tile* label : square->marks) {
      if (label->label().mark != Role::unknown) continue;
      governed[part_key(*square, *label, plan_)].insert(square);
    }
  }
  // A label over a whole case divides nothing. Over a whole round it names the round, unless it says more.
  const bool in_round = squares[0]->marked(Role::round) != nullptr;
  const auto divides = [&](const Governed& square, const Tile& label) {
    return label.label().mark == Role::unknown &&
           ((in_round && says_more(label)) ||
            governed.at(part_key(square, label, plan_)).size() < (in_round ? squares.size() : case_size));
  };
  bool divided = false;
  for (const Governed* square : squares) {
    for (const Tile* label : square->marks) {
      if (!divides(*square, *label)) continue;
      divided = true;
      doubted_labels_.insert(label->label().name);
      add(*square, part_key(*square, *label, plan_),
          {says_more(*label) ? Part::Kind::wordy : Part::Kind::labelled, label->label().name, label->text().origin()});
    }
  }
  for (const Governed* square : squares) {
    const Offset place = square->tile->text().origin();
    if (divided && parts_of_[square].empty()) add(*square, "", {Part::Kind::unlabelled, "", place});
    if (rows_ == Rows::told || in_round) continue;
    const bool is_chosen = square->probability != nullptr || square->marked(Role::outcome) != nullptr;
    const bool doubted = repeated_wants_ || (rows_ == Rows::doubted && !is_chosen && !divided);
    if (doubted || (!is_chosen && !divided))
      add(*square, row_key(*square, plan_, repeated_wants_),
          {doubted ? Part::Kind::row : Part::Kind::plain_row, "", place});
  }
}

}  // namespace pircheck::tables
