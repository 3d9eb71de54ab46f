// A symbol's column lists the rows that hold it, with its coefficients. Symbols of one message with equal columns
// are twins: swapping them changes nothing.
//
// In written order a permutation can only rename columns, so sorting the columns is canonical. Unless a row brings
// in two new symbols of one message, that is just the order of first occurrence.
//
// In sorted order the rows can move too. The query is then a coloured graph of rows and symbols. Each connected
// component is labelled apart, by nauty if it has several rows, and the components are sorted.
#include "checker/privacy/symmetry/canonical.hpp"

#include <numeric>

#include "base/disjoint_sets.hpp"

namespace pircheck {

namespace {

std::size_t member_of(const View& view, std::size_t row) {
  return static_cast<std::size_t>(std::upper_bound(view.starts.begin(), view.starts.end(), row) - view.starts.begin());
}

}  // namespace

Canonicalizer::Canonicalizer(const Settings& settings, const Deadline& deadline)
    : settings_(settings), deadline_(deadline), table_(settings) {}

void Canonicalizer::canonicalize(View& view) {
  table_.clear();
  stabilizer_factors_.clear();
  used_.clear();
  if (settings_.permutes()) {
    const View joint = settings_.together() ? labels_.joined(settings_, view) : View();
    order_written(settings_.together() ? joint : view);
    if (settings_.order == Order::sorted) order_sorted(settings_.together() ? joint : view);
    // Handing out positions one by one makes the relabelling one-to-one, whatever the order is.
    ensure(order_.size() == table_.size(), "a canonical order misses a symbol");
    used_.resize(settings_.messages.size() + settings_.noise_names.size());
    image_.assign(table_.size(), settings_.length.end());
    for (const std::uint32_t symbol : order_) {
      ensure(image_[symbol] == settings_.length.end(), "a canonical order repeats a symbol");
      Position& next = used_[table_.symbols()[symbol].message.index()];
      image_[symbol] = next;
      ++next;
    }
    view.relabel([&](Symbol symbol) { return image_[table_.number(settings_.leader(symbol))]; });
  }
  if (settings_.order == Order::sorted) view.sort_rows();
}

void Canonicalizer::gather_columns(const View& view) {
  columns_.gather(table_.size(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < view.rows.size(); ++row) {
      for (const Term& term : view.rows[row]) emit(table_.number(term.symbol), {row, term.coefficient.constant()});
    }
  });
}

void Canonicalizer::count_rearrangements(std::size_t alike) {
  for (std::size_t factor = 2; factor <= alike; ++factor) stabilizer_factors_.push_back(factor);
}

std::vector<Canonicalizer::Members> Canonicalizer::sort_into_twins(std::vector<std::uint32_t>& symbols) {
  const auto before = [&](std::uint32_t a, std::uint32_t b) {
    const MessageId left = table_.symbols()[a].message;
    const MessageId right = table_.symbols()[b].message;
    return left != right ? left < right : row_less(columns_[a], columns_[b]);
  };
  std::sort(symbols.begin(), symbols.end(), before);
  std::vector<Members> twins;
  for (auto first = symbols.begin(); first != symbols.end();) {
    const auto past = std::upper_bound(first, symbols.end(), *first, before);
    twins.emplace_back(first, past);
    count_rearrangements(twins.back().size());
    first = past;
  }
  return twins;
}

void Canonicalizer::order_written(const View& view) {
  bool tied = false;
  for (std::size_t row = 0; row < view.rows.size(); ++row) {
    const std::size_t first_new = table_.size();
    for (const Term& term : view.rows[row]) table_.number(term.symbol);
    for (std::size_t symbol = first_new + 1; symbol < table_.size(); ++symbol) {
      tied = tied || table_.symbols()[symbol - 1].message == table_.symbols()[symbol].message;
    }
  }
  order_.resize(table_.size());
  std::iota(order_.begin(), order_.end(), 0U);
  if (tied && settings_.order == Order::written) {
    gather_columns(view);
    static_cast<void>(sort_into_twins(order_));
  }
}

void Canonicalizer::order_sorted(const View& view) {
  gather_columns(view);
  DisjointSets linked(view.rows.size());
  for (std::size_t symbol = 0; symbol < table_.size(); ++symbol) {
    for (const Occurrence occurrence : columns_[symbol]) linked.unite(columns_[symbol][0].row, occurrence.row);
  }
  FlatRows<std::uint32_t> rows;
  rows.gather(view.rows.size(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < view.rows.size(); ++row) emit(linked.find(row), row);
  });
  FlatRows<std::uint32_t> symbols;
  symbols.gather(view.rows.size(), [&](const auto& emit) {
    for (std::uint32_t symbol = 0; symbol < table_.size(); ++symbol) emit(linked.find(columns_[symbol][0].row), symbol);
  });

  local_.resize(table_.size());
  std::map<Key, std::pair<std::size_t, std::vector<std::uint32_t>>> by_form;  // how many, and all their symbols
  for (std::size_t root = 0; root < view.rows.size(); ++root) {
    if (symbols[root].empty()) continue;
    const Component component = label_component(view, rows[root], symbols[root]);
    auto& [copies, members] = by_form[component.form];
    ++copies;
    members.insert(members.end(), component.symbols.begin(), component.symbols.end());
  }
  order_.clear();
  for (const auto& [form, alike] : by_form) {
    count_rearrangements(alike.first);
    order_.insert(order_.end(), alike.second.begin(), alike.second.end());
  }
}

Canonicalizer::Component Canonicalizer::label_component(const View& view, Members rows, Members symbols) {
  Component component{{}, {symbols.begin(), symbols.end()}};
  const std::vector<Members> twins = sort_into_twins(component.symbols);
  if (rows.size() > 1 && twins.size() > 1) component.symbols = order_by_graph(view, rows, twins);

  append(component.form, symbols.size());
  for (std::uint32_t place = 0; place < symbols.size(); ++place) {
    local_[component.symbols[place]] = place;
    append(component.form, table_.symbols()[component.symbols[place]].message.index());
  }
  std::vector<Key> forms;
  std::vector<std::pair<std::uint32_t, Element>> terms;
  for (const std::uint32_t row : rows) {
    terms.clear();
    for (const Term& term : view.rows[row])
      terms.emplace_back(local_[table_.number(term.symbol)], term.coefficient.constant());
    std::sort(terms.begin(), terms.end());
    Key& form = forms.emplace_back();
    form.reserve(2 + 2 * terms.size());
    append(form, member_of(view, row), terms.size());
    for (const auto& [place, coefficient] : terms) append(form, place, coefficient);
  }
  std::sort(forms.begin(), forms.end());
  for (const Key& form : forms) component.form.insert(component.form.end(), form.begin(), form.end());
  return component;
}

std::vector<std::uint32_t> Canonicalizer::order_by_graph(const View& view, Members rows,
                                                         const std::vector<Members>& twins) {
  enum Kind { symbol_vertex, row_vertex, coefficient_vertex };
  const auto colour = [](auto... numbers) { return Key{static_cast<std::uint32_t>(numbers)...}; };
  // Twins share a vertex, and so do equal rows. Every automorphism then moves a symbol, as the count requires.
  ColouredGraph graph;
  for (const Members alike : twins) {
    const Vertex vertex =
        graph.add_vertex(colour(symbol_vertex, table_.symbols()[alike[0]].message.index(), alike.size()));
    for (const std::uint32_t symbol : alike) local_[symbol] = vertex;
  }
  std::map<std::pair<std::size_t, std::vector<Term>>, std::size_t> copies;
  for (const std::uint32_t row : rows) ++copies[{member_of(view, row), {view.rows[row].begin(), view.rows[row].end()}}];
  for (const auto& [row, count] : copies) {
    const Vertex vertex = graph.add_vertex(colour(row_vertex, row.first, count));
    for (const Term& term : row.second) {
      const std::uint32_t symbol = table_.number(term.symbol);
      if (twins[local_[symbol]][0] != symbol) continue;
      Vertex end = vertex;
      if (term.coefficient.constant() != 1) {
        end = graph.add_vertex(colour(coefficient_vertex, term.coefficient.constant()));
        graph.edges.emplace_back(vertex, end);
      }
      graph.edges.emplace_back(end, local_[symbol]);
    }
  }

  const GraphLabelling labelling = label_canonically(graph, deadline_);
  stabilizer_factors_.insert(stabilizer_factors_.end(), labelling.group_factors.begin(), labelling.group_factors.end());
  std::vector<std::uint32_t> order;
  for (const Vertex vertex : labelling.order) {
    if (vertex < twins.size()) order.insert(order.end(), twins[vertex].begin(), twins[vertex].end());
  }
  return order;
}

std::vector<std::pair<Symbol, Position>> Canonicalizer::relabelling() const {
  std::vector<std::pair<Symbol, Position>> moves;
  for (std::size_t symbol = 0; symbol < table_.size(); ++symbol) {
    if (!settings_.is_noise(table_.symbols()[symbol].message))
      moves.emplace_back(table_.symbols()[symbol], image_[symbol]);
  }
  return moves;
}

Rational Canonicalizer::orbit_size() const {
  Rational placements = 1;
  for (std::size_t message = 0; message < std::min(used_.size(), settings_.messages.size()); ++message)
    placements *= falling_factorial(settings_.length_of(MessageId(message)).size(), used_[message].index());
  return placements / product_of(stabilizer_factors_);
}

void write_key(const Settings& settings, const View& view, Key& key) {
  key.resize(view.starts.size() + view.rows.size() + 2 * view.rows.entries().size());
  auto next = key.begin();
  const auto put = [&](std::size_t number) { *next++ = static_cast<std::uint32_t>(number); };
  for (const std::size_t start : view.starts) put(start);
  for (std::size_t row = 0; row < view.rows.size(); ++row) {
    put(view.rows[row].size());
    for (const Term& term : view.rows[row]) {
      put(settings.flat_index(term.symbol));
      put(term.coefficient.constant());
    }
  }
}

}  // namespace pircheck
