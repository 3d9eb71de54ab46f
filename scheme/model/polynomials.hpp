#pragma once

#include "scheme/model/settings.hpp"

namespace pircheck {

// sum += factor · part, with x^p taken as x. Two polynomials in that form are equal exactly when they agree at all
// values.
void add_reduced(Field field, const Polynomial& part, Element factor, Polynomial& sum);

// sum += a · b, in the same form.
void add_product(Field field, const Polynomial& a, const Polynomial& b, Polynomial& sum);

// Values at which a reduced polynomial that is not empty is not zero.
RandomValues values_off_roots(const Settings& settings, Polynomial polynomial);

}  // namespace pircheck
