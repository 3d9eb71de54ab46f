#pragma once

#include "read/draft/draft.hpp"
#include "scheme/model/scheme.hpp"

namespace pircheck {

// The words for a database, in labels, in prose and in .pir files.
constexpr std::string_view database_words =
    "db dbs database databases server servers node nodes replica replicas machine machines peer host site disk";

// How many databases a draft has; `declared` is 0 if it does not say. Throws InputError unless each case has a query
// for each. Tables may count them from 0.
DatabaseCount count_databases(const Source& source, const Draft& draft, DatabaseCount declared, Account& account);

}  // namespace pircheck
