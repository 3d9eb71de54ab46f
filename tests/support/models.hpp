// Models that grow, in the format of CAI's .pd files.
#pragma once

#include <string>

#include "scheme/model/ids.hpp"

namespace pircheck::testing {

// Regenerating codes on n nodes, where any n−1 repair the other. A is a node's storage and B what it sends.
std::string regenerating_model(std::size_t nodes);

// PIR with the user's key F, stores, queries and answers. A is a database's storage and B its answer.
std::string retrieval_model(DatabaseCount databases, MessageCount messages, bool symmetric = false);

// Conditional disclosure of a secret, on a path of qualified pairs with unqualified pairs across it. N is a message.
std::string disclosure_model(std::size_t inputs);

}  // namespace pircheck::testing
