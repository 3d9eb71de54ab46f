#include "proofs/prover/sets/polymatroid.hpp"

#include <algorithm>

#include "proofs/prover/sets/group.hpp"

namespace pircheck {

namespace {

using namespace kernel;

// What one variable adds to a set is never negative, and shrinks as the set grows.
template <class Number>
bool obeys_shannon(const std::vector<Number>& entropies, const std::vector<SetPermutation>& images,
                   const Deadline& deadline) {
  const auto all = static_cast<Mask>(entropies.size() - 1);
  std::vector<Number> gain(entropies.size());
  for (Mask added = 1; added <= all; added *= 2) {
    deadline.check();
    for (Mask set = all + 1; set-- > 0;) {
      if ((set & added) != 0) continue;
      gain[set] = entropies[set | added] - entropies[set];
      if (gain[set] < 0) return false;
      for (Mask others = (added - 1) & ~set; others != 0; others &= others - 1) {
        if (gain[set] < gain[set | lowest_of(others)]) return false;
      }
    }
  }
  for (const SetPermutation& image : images) {
    for (Mask set = 0; set <= all; ++set) {
      if (entropies[set] != entropies[image(set)]) return false;
    }
  }
  return entropies[0] == 0;
}

// The same numbers times a common denominator, if they are not negative and fit a machine word.
std::optional<std::vector<std::int64_t>> as_integers(const std::vector<Rational>& numbers) {
  std::map<Rational, std::int64_t> distinct;
  for (const Rational& number : numbers) distinct.try_emplace(number);
  Rational scale = 1;
  for (const auto& [number, integer] : distinct) scale = clear_denominator(scale, number);
  for (auto& [number, integer] : distinct) {
    const auto scaled = (number * scale).to_uint64();
    if (!scaled || *scaled > INT64_MAX) return std::nullopt;
    integer = static_cast<std::int64_t>(*scaled);
  }
  std::vector<std::int64_t> integers;
  integers.reserve(numbers.size());
  for (const Rational& number : numbers) integers.push_back(distinct.at(number));
  return integers;
}

bool holds_on_every_set(const Polymatroid::Part& part, Mask all, const std::vector<SetPermutation>& images,
                        const Deadline& deadline) {
  std::vector<Rational> entropies;
  for (Mask set = 0; set <= all; ++set) entropies.push_back(part.entropy(set));
  deadline.check();
  const auto integers = as_integers(entropies);
  return integers ? obeys_shannon(*integers, images, deadline) : obeys_shannon(entropies, images, deadline);
}

bool holds_at_flats(const Polymatroid::Part& part, Mask all, const std::vector<SetPermutation>& images,
                    const Deadline& deadline) {
  const auto& entropy = part.entropy;
  bool holds = entropy(0).is_zero() && (part.rank > 0 || !part.flats.empty());
  for (const SetPermutation& image : images) {
    holds = holds && image(part.support) == part.support;
    for (const Mask flat : part.flats) holds = holds && entropy(image(flat)) == entropy(flat);
  }
  for (const Mask flat : part.flats) {
    deadline.check();
    holds = holds && entropy(flat) <= entropy(all);
    for_each_elemental(flat, all, [&](Information step) {
      holds =
          holds && entropy(flat | step.a) + entropy(flat | step.b) >= entropy(flat | step.a | step.b) + entropy(flat);
    });
  }
  return holds;
}

}  // namespace

Rational Polymatroid::entropy(Mask set) const {
  if (parts.size() == 1 && parts[0].weight == 1) return parts[0].entropy(set);
  Rational sum;
  for (const Part& part : parts) sum += part.weight * part.entropy(set);
  return sum;
}

Rational Polymatroid::evaluate(const Form& form, const Rational& unit) const {
  Rational sum;
  for (const auto& [set, coefficient] : form)
    sum += coefficient * (set.empty() ? unit : is_scalar(set) ? scalar(set[0] - first_scalar) : entropy(mask_of(set)));
  return sum;
}

void Polymatroid::add(const Polymatroid& other, const Rational& times) {
  for (const Part& part : other.parts) parts.emplace_back(part).weight *= times;
  scalars.resize(std::max(scalars.size(), other.scalars.size()));
  for (std::size_t index = 0; index < scalars.size(); ++index) scalars[index] += times * other.scalar(index);
}

bool is_feasible(const Polymatroid& point, const InequalityProof& problem, const Rational& unit,
                 const Deadline& deadline) {
  const auto meets = [&](const Constraint& constraint) {
    const int sign = point.evaluate(constraint.form, unit).sign();
    return sign == 0 || (sign > 0 && !constraint.equality);
  };
  const std::size_t variables = problem.names.variables.size();
  const std::vector<SetPermutation> images(problem.assumed.begin(), problem.assumed.end());
  const auto is_sound = [&](const Polymatroid::Part& part) {
    return part.weight.sign() >= 0 && (variables <= most_listed_variables ? holds_on_every_set : holds_at_flats)(
                                          part, all_of(variables), images, deadline);
  };
  return std::ranges::all_of(point.scalars, [](const Rational& value) { return value.sign() >= 0; }) &&
         std::ranges::all_of(problem.constraints, meets) && std::ranges::all_of(point.parts, is_sound);
}

}  // namespace pircheck
