// One permutation for all messages moves whole positions. So a position can stand as one symbol of the first message,
// whose coefficient in a row is a label for all that the row has there.
#pragma once

#include "scheme/model/view.hpp"

namespace pircheck {

class JointLabels {
 public:
  // Equal parts get equal labels in all views.
  View joined(const Settings& settings, const View& view);

 private:
  std::map<MessageSum, Element> labels_;
};

}  // namespace pircheck
