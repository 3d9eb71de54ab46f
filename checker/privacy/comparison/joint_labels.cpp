#include "checker/privacy/comparison/joint_labels.hpp"

namespace pircheck {

View JointLabels::joined(const Settings& settings, const View& view) {
  View joint{{}, view.starts};
  for (std::size_t row = 0; row < view.rows.size(); ++row) {
    std::map<Symbol, MessageSum> parts;
    for (const Term& term : view.rows[row])
      parts[settings.leader(term.symbol)].emplace_back(term.symbol.message, term.coefficient.constant());
    for (const auto& [symbol, part] : parts)
      joint.rows.push({symbol, Coefficient(labels_.emplace(part, labels_.size() + 1).first->second)});
    joint.rows.end_row();
  }
  return joint;
}

}  // namespace pircheck
