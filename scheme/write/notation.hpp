// Symbols, rows and databases as people write them. The readers accept all that is spelt here.
#pragma once

#include <string>

#include "scheme/model/view.hpp"

namespace pircheck {

enum class Notation { plain, latex };

std::string spell_name(const std::string& name, Notation notation);
std::string spell(const Settings& settings, Symbol symbol, Notation notation = Notation::plain);
// "Q[2] = R[2]"
std::string spell(const Scheme& scheme, const SentValue& value);
std::string spell(const Scheme& scheme, const Term& term, Notation notation = Notation::plain);
std::string spell(const Scheme& scheme, Row row, Notation notation = Notation::plain);
// Under a code, "a3[2]" is part 2 of stripe a3.
std::string spell_unknown(const Settings& settings, Row sum);  // with constant coefficients
std::string spell_unknown(const Settings& settings, Symbol unknown);
std::string spell_share(const std::vector<Element>& share);  // "x1+2x2"
std::string spell(DatabaseId database);
std::string spell(const Group& group);  // "DB1+DB3"

}  // namespace pircheck
