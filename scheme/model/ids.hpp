#pragma once

#include <vector>

#include "base/index.hpp"

namespace pircheck {

using DatabaseId = Id<struct DatabaseTag>;
using MessageId = Id<struct MessageTag>;
using Position = Id<struct PositionTag>;  // of a symbol within its message
using RandomId = Id<struct RandomTag>;
using DemandId = Id<struct DemandTag>;
using CaseId = Id<struct CaseTag>;
using RowId = Id<struct RowTag>;

using DatabaseCount = Count<DatabaseId>;
using MessageCount = Count<MessageId>;
using Length = Count<Position>;
using GroupSize = Count<Id<struct GroupMemberTag>>;  // how many databases collude, lie, …
using RowRange = IdRange<RowId>;

using Group = std::vector<DatabaseId>;      // ascending
using MessageSet = std::vector<MessageId>;  // ascending

}  // namespace pircheck
