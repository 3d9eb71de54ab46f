#pragma once

#include "read/read_scheme.hpp"
#include "read/tables/document.hpp"

namespace pircheck {

// A larger file is not kept for trying hints on.
constexpr std::size_t most_reread_bytes = std::size_t{1} << 22;

// The schemes in a document's tables, with an account of all other tables. Throws InputError unless one can be read.
Manuscript read_tables(Source source, tables::Document document, const ReadOptions& options);
Sites sites_in(Source source, tables::Document document, const ReadOptions& options);

}  // namespace pircheck
