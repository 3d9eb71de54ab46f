#include "proofs/prover/sets/splitting.hpp"

#include <algorithm>
#include <array>

namespace pircheck {

using namespace kernel;

namespace {

constexpr std::size_t most_lemmas = 200;

// What I(whole) has beyond I(part), where part's sides and the rest of its condition lie within whole's sides.
std::array<Information, 4> surplus(Information whole, Information part) {
  const Mask a = part.a | (part.given & whole.a);
  const Mask b = part.b | (part.given & whole.b);
  return {{{whole.a & ~a, whole.b, whole.given | a},
           {a, whole.b & ~b, whole.given | b},
           {a & ~part.a, b, whole.given},
           {part.a, b & ~part.b, whole.given | (a & ~part.a)}}};
}

}  // namespace

// A constraint of the form c·(Σ H(P_i | C) − H(∪ P_i | C)) says that each P_i is independent of the rest, given C.
void Splitting::add_lemmas(const Constraint& constraint, std::size_t index) {
  const Form& form = constraint.form;
  if (form.size() < 3 || form.begin()->first.empty() || is_scalar(form.rbegin()->first)) return;
  const auto [largest, coefficient] =
      *std::ranges::max_element(form, {}, [](const auto& term) { return term.first.size(); });
  if (!constraint.equality && coefficient.sign() < 0) return;
  std::vector<Mask> parts;
  for (const auto& [set, other] : form) {
    if (other == -coefficient) parts.push_back(mask_of(set));
  }
  if (parts.size() < 2) return;
  const Mask given = parts[0] & parts[1];
  Form expected;
  kernel::add_entropy(expected, largest, set_of(given), coefficient);
  Mask covered = given;
  for (const Mask part : parts) {
    if ((part & covered) != given) return;
    covered |= part;
    kernel::add_entropy(expected, set_of(part), set_of(given), -coefficient);
  }
  if (expected != form || covered != mask_of(largest)) return;

  for (const Mask part : std::span(parts).subspan(parts.size() == 2 ? 1 : 0)) {
    Lemma lemma{{part & ~given, covered & ~part, given}, {}, {{index, -1 / coefficient}}};
    Mask before = 0;
    for (const Mask other : parts) {
      if (other != part && before != 0) lemma.basics[{before, other & ~given, given}] = 1;
      if (other != part) before |= other & ~given;
    }
    lemmas_.push_back(std::move(lemma));
  }
}

// Contraction: I(A; B | C) = 0 and I(A; D | B, C) = 0 give I(A; B, D | C) = 0. The second must be part of `other`.
bool Splitting::widen(Lemma& lemma, const Lemma& other, Information turned) {
  const auto [a, b, given] = lemma.zero;
  const Information part{a, turned.b & ~(b | given), b | given};
  if (part.b == 0 || !is_within(a, turned.a) || !is_within(turned.given, part.given) ||
      !is_within(part.given, turned.a | turned.b | turned.given))
    return false;
  for (const Information basic : surplus(turned, part)) lemma.basics[basic] += 1;
  for (const auto& [basic, weight] : other.basics) lemma.basics[basic] += weight;
  for (const auto& [constraint, weight] : other.constraints) lemma.constraints[constraint] += weight;
  lemma.zero.b |= part.b;
  return true;
}

// A chain is given by I(past; next | present) = 0, and splits by I(past; future | present) = 0.
void Splitting::contract(const Deadline& deadline) {
  const std::vector<Lemma> given = lemmas_;
  for (Lemma& lemma : lemmas_) {
    deadline.check();
    for (int idle_sides = 0; idle_sides < 2; std::swap(lemma.zero.a, lemma.zero.b)) {
      bool widened = false;
      for (const Lemma& other : given) {
        const auto [a, b, condition] = other.zero;
        widened = widen(lemma, other, {a, b, condition}) || widen(lemma, other, {b, a, condition}) || widened;
      }
      idle_sides = widened ? 0 : idle_sides + 1;
    }
  }
}

const Splitting::Lemma* Splitting::lemma_for(Mask set) const {
  for (const Lemma& lemma : lemmas_) {
    const auto [a, b, given] = lemma.zero;
    if (is_within(given, set) && (set & a) != 0 && (set & b) != 0 && is_within(set, a | b | given)) return &lemma;
  }
  return nullptr;
}

void Splitting::add_unknowns(Mask set) {
  if (const Lemma* lemma = lemma_for(set)) {
    for (const Mask part : {set & ~lemma->zero.a, set & ~lemma->zero.b, lemma->zero.given}) add_unknowns(part);
  } else if (set != 0 && coordinates_.insert(set, static_cast<Coordinate>(sets_.size()))) {
    sets_.push_back(set);
  }
}

std::shared_ptr<Splitting> Splitting::of(const InequalityProof& problem, std::size_t most, const Deadline& deadline) {
  auto splitting = std::make_shared<Splitting>();
  splitting->all_ = all_of(problem.names.variables.size());
  for (std::size_t index = 0; index < problem.constraints.size(); ++index)
    splitting->add_lemmas(problem.constraints[index], index);
  if (splitting->lemmas_.empty() || splitting->lemmas_.size() > most_lemmas) return nullptr;
  splitting->contract(deadline);
  const std::vector<Mask>& sets = splitting->sets_;
  const auto add = [&](Mask set) {
    if (sets.size() <= most) splitting->add_unknowns(set);
  };
  for_each_named_set(problem, add);
  add(splitting->all_);
  for (std::size_t next = 0; next < sets.size() && sets.size() <= most; ++next) {
    deadline.check();
    for (Mask rest = splitting->all_ & ~sets[next]; rest != 0; rest &= rest - 1) add(sets[next] | lowest_of(rest));
  }
  return sets.size() <= most ? splitting : nullptr;
}

std::vector<Information> Splitting::steps() const {
  std::vector<Information> steps;
  for (const Mask given : sets_) {
    for_each_elemental(given, all_, [&](Information step) { steps.push_back(step); });
    for (Mask rest = all_ & ~given; rest != 0; rest &= rest - 1)
      steps.push_back({lowest_of(rest), lowest_of(rest), given});
  }
  return steps;
}

bool Splitting::add_entropy(Multiples& sum, Mask set, int times) const {
  if (const Coordinate coordinate = coordinates_.find(set); coordinate != MaskMap::absent) {
    sum.push_back({coordinate, times});
    return true;
  }
  const Lemma* lemma = lemma_for(set);
  if (lemma == nullptr) return set == 0;
  return add_entropy(sum, set & ~lemma->zero.a, times) && add_entropy(sum, set & ~lemma->zero.b, times) &&
         add_entropy(sum, lemma->zero.given, -times);
}

// r·H(S) = r·(the sides − H(C)) − r·I(S ∩ A; S ∩ B | C). Larger sets go first, so that terms can cancel on the way.
void Splitting::complete(InequalityProof& proof) const {
  std::map<const Lemma*, Rational> used;
  for (std::map<Mask, Rational> pending = missing_terms(proof); !pending.empty();) {
    const auto [set, rest] = *pending.rbegin();
    pending.erase(set);
    const Lemma* lemma = lemma_for(set);
    if (lemma == nullptr || rest.is_zero()) continue;
    const auto [a, b, given] = lemma->zero;
    pending[set & ~a] += rest;
    pending[set & ~b] += rest;
    pending[given] -= rest;
    const Information part{set & a, set & b, given};
    if (rest.sign() < 0) {
      proof.basics.push_back(part.times(-rest));
    } else {
      for (const Information basic : surplus(lemma->zero, part)) proof.basics.push_back(basic.times(rest));
      used[lemma] += rest;
    }
  }
  for (const auto& [lemma, times] : used) {
    for (const auto& [basic, weight] : lemma->basics) proof.basics.push_back(basic.times(times * weight));
    for (const auto& [constraint, weight] : lemma->constraints) proof.constraints[constraint].weight -= times * weight;
  }
}

}  // namespace pircheck
