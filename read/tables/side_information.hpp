// A margin headed "Side information" whose cells name whole messages. It may say what the user knows beforehand, or
// only remark on what cancels.
#pragma once

#include "read/draft/conventions.hpp"
#include "read/tables/plan.hpp"

namespace pircheck::tables {

// Makes labels of the cells if they are what the user knows: by the setting, or since there is one database, or since
// nothing else tells a want's rows apart. Otherwise they stay remarks, and Draft::side_column notes them.
void take_side_information(const Source& source, Layout& layout, const Conventions& conventions, Draft& draft);

}  // namespace pircheck::tables
