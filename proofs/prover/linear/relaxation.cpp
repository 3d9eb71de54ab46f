#include "proofs/prover/linear/relaxation.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace pircheck {

namespace {

void gather_terms(Multiples& sum) {
  std::ranges::sort(sum, {}, &Multiple::coordinate);
  for (std::size_t term = 1; term < sum.size(); ++term) {
    if (sum[term].coordinate == sum[term - 1].coordinate) sum[term].times += std::exchange(sum[term - 1].times, 0);
  }
  std::erase_if(sum, [](const Multiple& term) { return term.times == 0; });
}

}  // namespace

Relaxation::Relaxation(std::shared_ptr<const Unknowns> unknowns, const kernel::Names& names,
                       const std::vector<Information>& steps, const Deadline& deadline)
    : unknowns_(std::move(unknowns)), scalars_(names.scalars.size()) {
  const auto hash = [&](std::size_t step) {
    std::size_t mixed = 0;
    for (const Multiple& term : rows_[step])
      mixed = (mixed * 1'000'003 + term.coordinate) * 31 + static_cast<std::size_t>(term.times);
    return mixed;
  };
  const auto equal = [&](std::size_t a, std::size_t b) { return row_equal(rows_[a], rows_[b]); };
  std::unordered_set<std::size_t, decltype(hash), decltype(equal)> known(steps.size(), hash, equal);
  Multiples sum;
  std::size_t tried = 0;
  const auto add = [&](Information step) {
    if (++tried % 4'096 == 0) deadline.check();
    const auto [a, b, given] = step;
    sum.clear();
    if (!unknowns_->add_entropy(sum, a | given, 1) || !unknowns_->add_entropy(sum, b | given, 1) ||
        !unknowns_->add_entropy(sum, a | b | given, -1) || !unknowns_->add_entropy(sum, given, -1))
      return;
    gather_terms(sum);
    if (sum.empty()) return;
    rows_.add_row(sum);
    known.insert(steps_.size()).second ? steps_.push_back(step) : rows_.drop_last_row();
  };
  const Mask all = all_of(names.variables.size());
  for (const Mask set : unknowns_->sets()) {
    add({set, set, 0});
    add({all & ~set, all & ~set, set});
  }
  bounding_steps_ = steps_.size();
  for (const Information step : steps) add(step);
}

}  // namespace pircheck
