#include "read/draft/databases.hpp"

#include <fmt/format.h>

namespace pircheck {

DatabaseCount count_databases(const Source& source, const Draft& draft, DatabaseCount declared, Account& account) {
  const bool from_zero = draft.from_tables && std::ranges::any_of(draft.cases, [](const DraftCase& entry) {
                           return entry.labels.contains({0});
                         });
  if (from_zero) account.assumed.emplace_back("the databases count from 0 (so the table's 0 is DB1 here)");
  const std::size_t first = from_zero ? 0 : 1;
  const std::size_t most = declared.size() > 0 ? declared.size() : limits::databases;
  std::size_t count = std::max<std::size_t>(1, declared.size());
  for (const DraftCase& entry : draft.cases) {
    for (const auto& [number, place] : entry.labels) {
      if (number.value < first) source.fail(place, "there is no database 0", "number the databases from 1");
      if (number.value - first >= most) {
        source.fail(place, fmt::format("this number is past the last database, which is {}", first + most - 1),
                    "correct it, or raise 'databases'");
      }
      count = std::max(count, number.value - first + 1);
    }
  }
  for (const DraftCase& entry : draft.cases) {
    for (DatabaseNumber number{first}; number.value < first + count; ++number.value) {
      if (entry.queries.contains(number)) continue;
      source.fail(entry.want.text.origin(), fmt::format("this want has no query for DB{}", number.value),
                  draft.from_tables ? "give every database a column or a row, with \\emptyset if it is asked nothing"
                                    : fmt::format("add its rows, or 'DB{}: -' if it is asked nothing", number.value));
    }
  }
  return DatabaseCount(count);
}

}  // namespace pircheck
