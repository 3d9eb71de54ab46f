// What the databases hold: the blocks "code" and "store". Each function throws InputError.
#pragma once

#include <functional>

#include "read/draft/declarations.hpp"
#include "read/draft/row_parser.hpp"

namespace pircheck {

// Writes out the ranges in the store and the cache. Returns what is left of the budget, in bytes.
std::size_t write_out_holdings(const Source& source, Declarations& declared, std::size_t budget);

// Like the store, before any query.
void read_cache(const Source& source, const Declarations& declared, RowParser& parser, Scheme& scheme);

// Writes a graph as the store that it stands for. Requires the number of databases.
void store_edges(const Source& source, Declarations& declared);

// Sets the code from "code mds 2", or from the lines under "code". The field and the databases are set.
void read_code(const Source& source, const Declarations& declared, std::optional<std::size_t> overriding,
               Settings& settings);

// Before any query is parsed.
void read_store(const Source& source, const Declarations& declared, RowParser& parser, Scheme& scheme);
// Once the length is known: a row of bare names stands for one row at each position.
void spread_whole_messages(const Source& source, const Declarations& declared, Scheme& scheme);

// Papers write database n's answer under a code as h_n^T(…). Takes that vector out of a query, and calls
// check(n, place) for each.
Fragment without_code_vectors(const Fragment& query, const std::function<void(DatabaseNumber, Offset)>& check);

}  // namespace pircheck
