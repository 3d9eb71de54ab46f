// Rows that share no symbol, directly or through other rows, cannot help each other. So a system splits into
// components, and after renumbering most are alike: Z3 is asked once for each distinct one. Elimination takes the
// system whole, so a fault in the splitting shows as a disagreement.
#include "checker/decodability/decider.hpp"

#include "checker/support/abandonable.hpp"

namespace pircheck {

namespace {

constexpr unsigned search_effort = 50'000;
constexpr std::size_t most_entries_to_search = 5'000;
// As a second opinion, Z3 stops at these.
constexpr unsigned effort_with_hints = 1'000'000;
constexpr std::size_t most_components = 2'000;
constexpr std::size_t most_entries_with_hints = 20'000;
constexpr std::size_t most_work_with_hints = 400'000;  // wanted symbols × entries

constexpr std::uint32_t unnamed = UINT32_MAX;

}  // namespace

Ambiguity Z3Answers::ask(const LinearSystem& component) {
  try {
    if (component.rows.entries().size() <= most_entries_to_search)
      return query_.ask(component, search_effort, deadline_);
  } catch (const Undecided&) {
    deadline_.check();
  }
  const std::size_t entries = component.rows.entries().size();
  if (optional_ && (entries > most_entries_with_hints || component.wanted * entries > most_work_with_hints))
    throw Undecided("the component is too large");
  const unsigned effort = optional_ ? effort_with_hints : 0;
  if (!deadline_.limited() || entries <= most_entries_to_search)
    return query_.ask_with_hints(component, effort, deadline_);
  const auto found = std::make_shared<Ambiguity>();
  run_abandonable([found, component, effort,
                   deadline = deadline_] { *found = Z3Query().ask_with_hints(component, effort, deadline); },
                  deadline_);
  return *found;
}

Ambiguity Z3Answers::answer(const Key& key, const LinearSystem& component) {
  const std::lock_guard lock(mutex_);
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  if (optional_ && known_.size() == most_components) withdrawn_ = true;
  if (withdrawn_) return std::nullopt;
  try {
    deadline_.check();
    return known_.emplace(key, ask(component)).first->second;
  } catch (const Undecided&) {
    if (!optional_) throw;
  } catch (const std::bad_alloc&) {
    if (!optional_) throw;
  }
  withdrawn_ = true;
  return std::nullopt;
}

Ambiguity Decider::decide(const LinearSystem& system) {
  deadline_.check();
  if (method_ == Decoder::z3) return decide_by_components(system);
  Ambiguity found = find_ambiguity(system, echelon_, deadline_);
  if (method_ == Decoder::both && !answers_.withdrawn()) {
    const Ambiguity second = decide_by_components(system);
    ensure(answers_.withdrawn() || second.has_value() == found.has_value(), "Z3 and elimination disagree");
  }
  return found;
}

Ambiguity Decider::decide_by_components(const LinearSystem& system) {
  const FlatRows<Entry>& rows = system.rows;
  linked_.reset(system.symbols.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const Entry entry : rows[row]) linked_.unite(rows[row][0].column, entry.column);
  }
  // A component is named by its least column, so one without a wanted symbol is left out here.
  rows_by_root_.gather(system.wanted, [&](const auto& emit) {
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
      if (rows[row].empty()) continue;
      if (const Column root = linked_.find(rows[row][0].column); root < system.wanted) emit(root, row);
    }
  });
  local_.assign(system.symbols.size(), unnamed);
  for (Column root = 0; root < system.wanted && !answers_.withdrawn(); ++root) {
    if (linked_.find(root) != root) continue;
    ++components_;
    if (Ambiguity found = decide_component(system, rows_by_root_[root], root)) return found;
  }
  return std::nullopt;
}

Ambiguity Decider::decide_component(const LinearSystem& system, std::span<const std::uint32_t> rows, Column root) {
  // Wanted columns get the even names and the others the odd ones, in order of first occurrence.
  wanted_.assign(1, root);
  unwanted_.clear();
  local_[root] = 0;
  key_.clear();
  for (const std::uint32_t row : rows) {
    append(key_, system.rows[row].size());
    for (const Entry entry : system.rows[row]) {
      if (local_[entry.column] == unnamed) {
        const bool wanted = entry.column < system.wanted;
        std::vector<Column>& named = wanted ? wanted_ : unwanted_;
        local_[entry.column] = static_cast<std::uint32_t>(2 * named.size() + (wanted ? 0 : 1));
        named.push_back(entry.column);
      }
      append(key_, local_[entry.column], entry.value);
    }
  }

  const auto wanted = static_cast<Column>(wanted_.size());
  const std::size_t number = seen_.number(key_);
  if (number == seen_answers_.size()) {
    LinearSystem component{system.field, {}, wanted, std::vector<Symbol>(wanted + unwanted_.size())};
    for (const std::uint32_t row : rows) {
      for (const Entry entry : system.rows[row]) {
        const std::uint32_t name = local_[entry.column];
        component.rows.push({name / 2 + name % 2 * wanted, entry.value});
      }
      component.rows.end_row();
    }
    try {
      seen_answers_.push_back(answers_.answer(key_, component));
    } catch (const Undecided&) {
      seen_ = {};  // this key has a number but no answer
      seen_answers_.clear();
      throw;
    }
  }

  Ambiguity found = seen_answers_[number];
  if (!found) return found;
  for (Entry& entry : *found)
    entry.column = entry.column < wanted ? wanted_[entry.column] : unwanted_[entry.column - wanted];
  return found;
}

}  // namespace pircheck
