// Asks for a separating point, adding the inequalities that each answer breaks. When there is none, Farkas' lemma
// promises weights over the generators so far, and a second query finds them.
#include <z3++.h>

#include <algorithm>

#include "proofs/prover/solvers.hpp"

namespace pircheck {

namespace {

class Reals {
 public:
  Reals(std::size_t count, const Deadline& deadline) : solver_(context_, "QF_LRA"), deadline_(deadline) {
    solver_.set("ctrl_c", false);
    for (std::size_t index = 0; index < count; ++index) {
      unknowns_.push_back(context_.constant(context_.int_symbol(static_cast<int>(index)), context_.real_sort()));
    }
  }

  z3::expr number(const Rational& value) { return context_.real_val(value.str().c_str()); }
  void add(const z3::expr& condition) { solver_.add(condition); }

  z3::expr sum(const Vector& vector) {
    z3::expr_vector terms(context_);
    terms.push_back(number(0));
    for (const auto& [index, value] : vector) terms.push_back(number(value) * unknowns_[index]);
    return z3::sum(terms);
  }

  std::optional<Dense> solve() {
    deadline_.check();
    if (deadline_.limited())
      solver_.set("timeout", static_cast<unsigned>(std::clamp(deadline_.seconds_left() * 1000 + 1, 1.0, 4e9)));
    const z3::check_result result = solver_.check();
    deadline_.check();
    if (result == z3::unknown) throw Undecided("Z3 gave up on the linear program");
    if (result == z3::unsat) return std::nullopt;
    const z3::model model = solver_.get_model();
    Dense values;
    for (const z3::expr& unknown : unknowns_)
      values.push_back(Rational::parse(Z3_get_numeral_string(context_, model.eval(unknown, true))).value());
    return values;
  }

 private:
  z3::context context_;
  z3::solver solver_;
  Deadline deadline_;
  std::vector<z3::expr> unknowns_;
};

Dense find_weights(const Cone& cone, const Deadline& deadline) {
  Reals weights(cone.generators().size(), deadline);
  std::vector<Vector> rows(cone.dimension());
  for (Coordinate index = 0; index < cone.generators().size(); ++index) {
    const Generator& generator = cone.generators()[index];
    for (const auto& [coordinate, value] : generator.vector) rows[coordinate][index] = value;
    if (!generator.free) weights.add(weights.sum({{index, 1}}) >= 0);
  }
  for (Coordinate row = 0; row < rows.size(); ++row) {
    weights.add(weights.sum(rows[row]) == weights.number(cone.target().contains(row) ? cone.target().at(row) : 0));
  }
  const auto found = weights.solve();
  ensure(found && cone.combines(*found), "Z3 finds neither a proof nor a counterexample");
  return found.value();
}

}  // namespace

Decision decide_with_z3(Cone& cone, const Deadline& deadline) try {
  Reals point(cone.dimension(), deadline);
  point.add(point.sum(cone.target()) <= -1);
  for (std::size_t asserted = 0;;) {
    for (; asserted < cone.generators().size(); ++asserted) {
      const Generator& generator = cone.generators()[asserted];
      point.add(generator.free ? point.sum(generator.vector) == 0 : point.sum(generator.vector) >= 0);
    }
    const auto found = point.solve();
    if (!found) return {find_weights(cone, deadline), {}};
    ensure(cone.separates(*found), "Z3's counterexample does not check");
    if (!cone.add_broken(*found, cone.dimension())) return {{}, found};
  }
} catch (const z3::exception& error) {
  throw Undecided(std::string("Z3 gave up: ") + error.msg());
}

}  // namespace pircheck
