#pragma once

#include "cli/arguments.hpp"

namespace pircheck::cli {

Exit run_verify(const Arguments& arguments);
Exit run_show(const Arguments& arguments);
Exit run_capacity(const Arguments& arguments);
Exit run_converse(const Arguments& arguments);
Exit run_prove(const Arguments& arguments);
Exit run_recheck(const Arguments& arguments);
Exit run_paper(const Arguments& arguments);
Exit run_retrieve(const Arguments& arguments);
Exit run_query(const Arguments& arguments);
Exit run_answer(const Arguments& arguments);
Exit run_decode(const Arguments& arguments);

}  // namespace pircheck::cli
