#include "checker/privacy/symmetry/mixing.hpp"

#include <numeric>

#include "checker/privacy/symmetry/canonical.hpp"
#include "checker/support/eliminate.hpp"

namespace pircheck {

namespace {

constexpr std::size_t most_order_work = 20'000'000;  // rows and terms, over all orders tried

View arranged(const View& view, const std::vector<std::size_t>& order) {
  View result{{}, view.starts};
  for (const std::size_t row : order) result.rows.add_row(view.rows[row]);
  return result;
}

// What mixing leaves of a row: which messages it touches, and its noise.
std::vector<Term> mixed_type(const Settings& settings, Row row) {
  std::vector<Term> type;
  for (const Term& term : row) {
    const Term kept = settings.is_noise(term.symbol.message) ? term : Term{{term.symbol.message, {}}, {}};
    if (type.empty() || type.back() != kept) type.push_back(kept);
  }
  return type;
}

// The orders that leave each member's list of rows as it is.
Rational count_idle_orders(const View& view) {
  Rational orders = 1;
  const auto rows = view.rows.nested();
  for (std::size_t member = 0; member < view.members(); ++member) {
    std::map<std::vector<Term>, std::size_t> seen;
    for (std::size_t row = view.starts[member]; row < view.starts[member + 1]; ++row) orders *= ++seen[rows[row]];
  }
  return orders;
}

}  // namespace

View MixingForms::form_of(const View& view) {
  const auto rows = static_cast<Column>(view.rows.size());
  std::vector<RowPart> parts;
  std::vector<std::pair<Symbol, Entry>> entries;  // the transpose, with the first part as the highest column
  std::vector<std::pair<std::size_t, Term>> terms;
  for (Column row = rows; row-- > 0;) {
    for (auto term = view.rows[row].rbegin(); term != view.rows[row].rend(); ++term) {
      if (settings_.is_noise(term->symbol.message)) {
        terms.emplace_back(row, *term);
        continue;
      }
      if (const RowPart part{row, term->symbol.message}; parts.empty() || parts.back() != part) parts.push_back(part);
      entries.push_back(
          {settings_.leader(term->symbol), {static_cast<Column>(parts.size() - 1), term->coefficient.constant()}});
    }
  }
  std::sort(entries.begin(), entries.end());
  pivots_.clear();
  for (auto next = entries.begin(); next != entries.end();) {
    const MessageId leader = next->first.message;
    const auto past =
        std::find_if(next, entries.end(), [&](const auto& entry) { return entry.first.message != leader; });
    std::vector<Column> own;  // the parts that take this matrix
    std::transform(next, past, std::back_inserter(own), [](const auto& entry) { return entry.second.column; });
    std::sort(own.begin(), own.end());
    own.erase(std::unique(own.begin(), own.end()), own.end());
    FlatRows<Entry> columns;
    for (; next != past; ++next) {
      columns.push(
          {static_cast<Column>(std::ranges::lower_bound(own, next->second.column) - own.begin()), next->second.value});
      if (next + 1 == past || (next + 1)->first != next->first) columns.end_row();
    }
    const auto width = static_cast<Column>(own.size());
    const FlatRows<Entry> basis = reduced_form(settings_.field, columns, width, 0, width, echelon_, deadline_);
    for (const Position position : Length(basis.size())) {
      const auto vector = basis[basis.size() - position.number()];
      pivots_[leader].push_back(parts[own[vector.back().column]]);
      for (const Entry entry : vector) {
        const RowPart part = parts[own[entry.column]];
        terms.push_back({part.row, {{part.message, position}, Coefficient(entry.value)}});
      }
    }
  }
  std::sort(terms.begin(), terms.end());
  View form{{}, view.starts};
  form.rows.gather(rows, [&](const auto& emit) {
    for (const auto& [row, term] : terms) emit(row, term);
  });
  return form;
}

View MixingForms::least_form(const View& view, std::vector<std::size_t> order,
                             const std::vector<std::size_t>& run_ends) {
  Rational orders = 1;
  for (std::size_t run = 1; run < run_ends.size() && orders <= most_order_work; ++run)
    orders *= factorial(std::min<std::size_t>(run_ends[run] - run_ends[run - 1], 20));
  const Rational work = orders * (view.rows.size() + view.rows.entries().size()) + work_;
  if (work > most_order_work)
    throw Undecided(
        "under mixing, these sorted rows have too many orders to compare; if the databases get them as listed, declare "
        "'order written'");
  work_ = work.to_uint64().value();
  const auto next_order = [&] {
    for (std::size_t run = 1; run < run_ends.size(); ++run) {
      if (std::next_permutation(order.data() + run_ends[run - 1], order.data() + run_ends[run])) return true;
    }
    return false;
  };
  Key least;
  Key key;
  std::size_t ties = 0;
  do {
    deadline_.check();
    View candidate = arranged(view, order);
    write_key(settings_, form_of(candidate), key);
    if (ties == 0 || key < least) {
      least = key;
      arranged_ = std::move(candidate);
      ties = 0;
    }
    if (key == least) ++ties;
  } while (next_order());
  alike_orders_ = ties / count_idle_orders(view);
  return form_of(arranged_);
}

void MixingForms::canonicalize(View& view, MixOrder order) {
  std::vector<std::size_t> rows(view.rows.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::vector<std::size_t> run_ends{0};
  if (order != MixOrder::as_written) {
    std::vector<std::vector<Term>> types;
    types.reserve(rows.size());
    for (const std::size_t row : rows) types.push_back(mixed_type(settings_, view.rows[row]));
    for (std::size_t member = 0; member < view.members(); ++member) {
      const std::size_t past = view.starts[member + 1];
      std::stable_sort(rows.data() + view.starts[member], rows.data() + past,
                       [&](std::size_t a, std::size_t b) { return types[a] < types[b]; });
      for (std::size_t end = view.starts[member] + 1; end <= past; ++end) {
        if (end == past || types[rows[end]] != types[rows[end - 1]]) run_ends.push_back(end);
      }
    }
  }
  alike_orders_ = 1;
  arranged_ = arranged(view, rows);
  view = order == MixOrder::least ? least_form(view, rows, run_ends) : form_of(arranged_);
}

Rational MixingForms::orbit_size() const {
  Rational size = 1 / alike_orders_;
  for (const auto& [leader, parts] : pivots_) size *= count_frames(settings_, leader, parts.size());
  return size;
}

// The inverse of the independent parts, completed to a basis by single symbols. Column t below L records basis vector
// t.
FlatRows<Term> MixingForms::matrix_for(MessageId message) {
  const auto length = static_cast<Column>(settings_.length_of(message).size());
  FlatRows<Entry> basis;
  for (const RowPart part : pivots_[message]) {
    basis.push({static_cast<Column>(basis.size()), 1});
    for (const Term& term : arranged_.rows[part.row]) {
      if (term.symbol.message == part.message)
        basis.push({length + static_cast<Column>(term.symbol.position.index()), term.coefficient.constant()});
    }
    basis.end_row();
  }
  eliminate(settings_.field, basis, 2 * length, echelon_, deadline_);
  for (Column column = length; column < 2 * length; ++column) {
    if (!echelon_.is_pivot(column)) basis.add_row(SparseVector{{static_cast<Column>(basis.size()), 1}, {column, 1}});
  }
  const FlatRows<Entry> inverse =
      reduced_form(settings_.field, basis, 2 * length, length, 2 * length, echelon_, deadline_);
  FlatRows<Term> matrix;
  for (std::size_t row = 0; row < inverse.size(); ++row) {
    for (const Entry entry : inverse[row].first(inverse[row].size() - 1))
      matrix.push({{message, Position(entry.column)}, Coefficient(entry.value)});
    matrix.end_row();
  }
  return matrix;
}

std::vector<FlatRows<Term>> MixingForms::matrices() {
  std::vector<FlatRows<Term>> all;
  for (const MessageId message : settings_.leaders()) all.push_back(matrix_for(message));
  return all;
}

}  // namespace pircheck
