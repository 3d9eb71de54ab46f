#include <csignal>
#include <new>

#include "cli/cluster/ranks.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/descriptors.hpp"
#include "cli/io/terminal.hpp"

namespace pircheck::cli {

namespace {

Exit run(std::vector<std::string> words) {
  try {
    Program program;
    for (const auto add :
         {add_verify, add_show, add_capacity, add_converse, add_prove, add_recheck, add_paper, add_retrieval})
      add(program);
    const Exit code = program.run(std::move(words));
    flush_output();
    return code;
  } catch (const InputError& error) {
    tell(error.what());
    return Exit::bad_input;
  } catch (const Undecided& reason) {
    tell(std::string("undecided: ") + reason.what());
    return Exit::undecided;
  } catch (const std::bad_alloc&) {
    tell("undecided: the memory ran out; try smaller parameters");
    return Exit::undecided;
  } catch (const std::exception& error) {
    tell(std::string("internal error: ") + error.what() + ". This is a bug, and no verdict of this run stands");
    return Exit::internal_error;
  }
}

}  // namespace

}  // namespace pircheck::cli

int main(int count, char** words) {
  pircheck::cli::note_inherited_descriptors();
  std::signal(SIGXFSZ, SIG_IGN);  // a file past the size limit then fails as a full disk does
  const pircheck::cli::Exit code = pircheck::cli::run({words + 1, words + count});
  pircheck::cli::leave_ranks();
  return static_cast<int>(code);
}
