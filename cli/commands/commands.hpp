// Each command has a file with its flags, its arguments and its action.
#pragma once

#include "cli/flags/command.hpp"

namespace pircheck::cli {

void add_verify(Program& program);
void add_annotate(Program& program);
void add_solve(Program& program);
void add_show(Program& program);
void add_capacity(Program& program);
void add_converse(Program& program);
void add_prove(Program& program);
void add_bound(Program& program);
void add_recheck(Program& program);
void add_paper(Program& program);
void add_retrieval(Program& program);

}  // namespace pircheck::cli
