// The table of commands and flags.
#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "base/words.hpp"
#include "cli/command_line.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/terminal.hpp"
#include "cli/values.hpp"
#include "scheme/read/text/source.hpp"

namespace pircheck::cli {

namespace {

// One subcommand, and the groups of flags that several share.
class Command {
 public:
  Command(CLI::App& program, Arguments& arguments, const char* name, const char* summary,
          decltype(Arguments::command) run)
      : app_(program.add_subcommand(name, summary)), out_(arguments) {
    app_->callback([&arguments, run] { arguments.command = run; });
  }

  Command& examples(const std::string& lines) {
    app_->footer("Examples:\n" + lines);
    return *this;
  }

  // Values are parsed by Flag, whose errors say the mend.
  CLI::Option* value(const std::string& names, std::string_view type, const std::string& help,
                     const std::function<void(const Flag&)>& take) {
    const std::string name(split(names, ',')[0]);
    return app_
        ->add_option_function<std::string>(
            names,
            [=](const std::string& text) {
              take({name, unmarked(text)});
            },
            help)
        ->type_name(std::string(type));
  }

  CLI::Option* path(const std::string& names, Path& target, const std::string& help) {
    return value(names, names[0] == '-' ? "FILE" : "", help, [&target](const Flag& flag) { target = flag.value; });
  }

  // Any number of files, or a flag that may be repeated.
  CLI::Option* values(const std::string& name, std::string_view type, const std::string& help,
                      const std::function<void(const Flag&)>& take) {
    const auto take_all = [=](const std::vector<std::string>& texts) {
      for (const std::string& text : texts) take({name, unmarked(text)});
    };
    return app_->add_option_function<std::vector<std::string>>(name, take_all, help)
        ->type_name(std::string(type))
        ->allow_extra_args(name[0] != '-');
  }

  CLI::Option* files(const char* name, const char* help) {
    return values(name, "", help, [&out = out_](const Flag& flag) { out.files.push_back(flag.value); });
  }
  void json() { app_->add_flag("--json", out_.json, "Print JSON in place of text"); }
  void certificate() { path("--certificate", out_.certificate, "Write a proof that 'pircheck recheck' checks"); }

  void databases(const char* type = "3|2..5|2,4") {
    value("-N,--databases", type, "The number of databases", [&out = out_](const Flag& flag) {
      for (const std::size_t count : flag.counts(limits::databases)) out.databases.emplace_back(count);
    });
  }

  void messages(const char* type = "3|2..5|2,4") {
    value("-K,--messages", type, "The number of messages", [&out = out_](const Flag& flag) {
      for (const std::size_t count : flag.counts(limits::messages)) out.messages.emplace_back(count);
    });
  }

  void scheme(const char* type = "sun-jafar|tian-sun-chen") {
    value("--scheme", type, "Which scheme (default: sun-jafar)",
          [&out = out_](const Flag& flag) { out.scheme = flag.value; });
  }

  CLI::Option* want(const char* help) {
    return value("--want", "W", help, [&out = out_](const Flag& flag) { out.want = flag.value; });
  }

  void collude() {
    value("--collude", "T", "How many databases pool their queries", [&out = out_](const Flag& flag) {
      out.reading.overrides.collude = GroupSize(flag.count(limits::databases));
    });
  }

  void overrides() {
    Overrides& out = out_.reading.overrides;
    value("--field", "P", "Work over GF(P), in place of the scheme's field", [&out](const Flag& flag) {
      if (!Field::admits(flag.count(limits::field))) flag.fail("give a prime, such as 2, 3, 5 or 7");
      out.field = Field(flag.count(limits::field));
    });
    collude();
    choice<Randomize>("--randomize", "none|permute", "Whether each message's symbols are privately permuted",
                      out.randomize);
    choice<Order>("--order", "sorted|written", "Whether a database sees the rows in their written order", out.order);
    conventions();
  }

  void conventions() {
    const auto add = [&](const std::string& keyword, const char* type, const char* help) {
      values("--" + keyword, type, help, [&out = out_.reading, keyword](const Flag& flag) {
        out.conventions.set(keyword, flag.value);
      })->group("Reading a file");
    };
    values("--pick", "LINE|LABEL", "Only the scheme at this line, or with this \\label; repeat the flag for more",
           [&out = out_.reading](const Flag& flag) { out.picks.push_back(flag.value); })
        ->group("Reading a file");
    add("others", "unknown|renamed", "The wants that have no table: left open, or made from the first by renaming");
    add("index-zero", "first|dummy", "What a_0 is: the first symbol, or a dummy that is always zero");
    add("let", "NAME=VALUE", "The value of a name in the probabilities; repeat the flag for more");
    add("message-index", "first|second", "Which of a symbol's two indices is the message; a subscript is first");
    add("labels", "rounds|outcomes|remarks", "What labels of no known role are; add a label to speak of it alone");
    add("rows", "rounds|outcomes", "Whether rows without labels are all sent, or one is picked at random");
  }

  void verbose() { app_->add_flag("--verbose", out_.verbose, "Print long probabilities in full, and Z3's counts"); }

  void time_limit() {
    value("--time-limit", "SECONDS", "Call whatever is left after this time unknown",
          [&out = out_](const Flag& flag) { out.options.deadline = Deadline(flag.seconds()); });
  }

  // `choices` are in the order of the enumeration.
  template <class Enum, class Target>
  void choice(const char* name, std::string_view choices, const char* help, Target& target) {
    value(name, choices, help,
          [&target, choices](const Flag& flag) { target = static_cast<Enum>(flag.choice(choices)); });
  }

 private:
  CLI::App* app_;
  Arguments& out_;
};

void add_verify(CLI::App& program, Arguments& out) {
  Command verify(program, out, "verify", "Decide whether a scheme is private, decodable and at capacity", run_verify);
  verify.examples(
      "  pircheck verify -N 2..3 -K 2..3\n  pircheck verify -N 2 -K 4 --privacy walk\n"
      "  pircheck verify table.tex --randomize permute --html report.html");
  verify.files("FILE",
               ".pir, LaTeX, Markdown, CSV or TSV files, or - for standard input; with none, the built-in scheme");
  verify.databases();
  verify.messages();
  verify.scheme();
  verify.choice<PrivacyMethod>("--privacy", "auto|walk|symmetry", "auto: symmetry, and the walk where it is quick",
                               out.options.privacy);
  verify.choice<Decoder>("--decoder", "auto|z3|linear", "auto: both", out.options.decoder);
  const auto take_checks = [&out](const Flag& flag) {
    if (!std::exchange(out.checks_named, true)) out.options.checks.clear();
    for (const std::string_view name : split(flag.value, ',')) {
      out.options.checks.insert(static_cast<Check>(Flag{flag.name, std::string(name)}.choice(check_names)));
    }
  };
  verify.values("--checks", "LIST", "Some of privacy,decodability,rate,structure,elimination", take_checks);
  verify.overrides();
  verify.json();
  verify.verbose();
  verify.path("--junit", out.junit, "Write a JUnit report");
  verify.path("--html", out.html, "Write a page with the verdicts and the tables");
  verify.certificate();
  verify.time_limit();
  verify.value("--threads", "COUNT", "Use at most so many threads",
               [&out](const Flag& flag) { out.threads = flag.count(65'536); });
  verify.value("--walk-limit", "COUNT|none", "The most outcomes that --privacy walk takes on (default: 1e11)",
               [&out](const Flag& flag) {
                 out.options.walk_limit = flag.value == "none" ? highest_walk_limit : flag.count(highest_walk_limit);
               });
  verify.path("--checkpoint", out.checkpoint, "Save a long walk as it goes, and resume it from there");
}

void add_schemes(CLI::App& program, Arguments& out) {
  Command show(program, out, "show", "Print a scheme as tables, as a .pir file or as LaTeX", run_show);
  show.examples("  pircheck show -N 3 -K 3 --want 2\n  pircheck show table.tex --format pir > scheme.pir");
  show.path("FILE", out.input, "A .pir file, or tables; with none, the built-in scheme");
  show.databases("N");
  show.messages("K");
  show.scheme();
  show.want("Only this message's queries, by number or name");
  show.choice<SchemeFormat>("--format", "text|pir|latex", "The notation (default: text)", out.format);
  show.overrides();

  Command capacity(program, out, "capacity", "Print the exact capacity", run_capacity);
  capacity.examples("  pircheck capacity -N 3 -K 3\n  pircheck capacity -N 2..5 -K 1..10 --plot capacity.svg");
  capacity.databases();
  capacity.messages();
  capacity.collude();
  capacity.json();
  capacity.path("--plot", out.plot, "Draw the capacity against K, as SVG");
}

void add_proofs(CLI::App& program, Arguments& out) {
  Command converse(program, out, "converse", "Prove that no scheme beats the capacity", run_converse);
  converse.examples("  pircheck converse -N 2 -K 2\n  pircheck converse -N 50 -K 50 --certificate converse.json");
  converse.databases();
  converse.messages();
  converse.json();
  converse.certificate();
  converse.time_limit();

  Command prove(program, out, "prove", "Prove a linear information inequality exactly", run_prove);
  prove.examples(
      "  pircheck prove 'I(X;Z) <= I(X;Y)' --given 'X->Y->Z'\n"
      "  pircheck prove 'H(M) = H(M|C) <= H(K)' --given M.C --given M:C,K\n  pircheck prove --file problem.ineq");
  prove.value("CLAIM", "", "An inequality, an equality or a chain of them",
              [&out](const Flag& flag) { out.claim = flag.value; });
  prove.values("--given", "CONSTRAINT", "A constraint; repeat the flag for more",
               [&out](const Flag& flag) { out.given.push_back(flag.value); });
  prove.path("--file", out.input, "Read the claim from the first line, and constraints from the rest");
  prove.json();
  prove.certificate();
  prove.time_limit();

  Command recheck(program, out, "recheck", "Check a certificate without any solver", run_recheck);
  recheck.examples(
      "  pircheck verify -N 3 -K 3 --certificate proof.json\n  pircheck recheck proof.json\n"
      "  pircheck recheck proof.json --scheme scheme.pir");
  recheck.path("CERTIFICATE", out.input, "From verify, converse or prove")->required();
  recheck.value("--scheme", "FILE", "Also check that the certificate is for the scheme in this file",
                [&out](const Flag& flag) { out.scheme = flag.value; });
  recheck.overrides();
  recheck.json();

  Command(program, out, "paper", "Recompute every checkable claim of Sun and Jafar's paper", run_paper)
      .examples("  pircheck paper")
      .json();
}

void add_retrieval(CLI::App& program, Arguments& out) {
  const char* const schemes = "sun-jafar|tian-sun-chen|FILE.pir";
  Command retrieve(program, out, "retrieve", "Fetch one of some files privately, playing the user and the databases",
                   run_retrieve);
  retrieve.examples("  pircheck retrieve -N 3 --want 2 -o copy.txt a.txt b.txt c.txt");
  retrieve.files("FILE", "The messages")->required();
  retrieve.databases("N");
  retrieve.scheme(schemes);
  retrieve.want("The file to fetch, by number or as it is named here")->required();
  retrieve.path("-o,--output", out.output, "Where the file goes")->required();

  const char* const steps =
      "  pircheck query -N 2 -K 3 --want 2 -o request\n  pircheck answer request/query-1 a.txt b.txt c.txt -o "
      "answer-1\n"
      "  pircheck answer request/query-2 a.txt b.txt c.txt -o answer-2\n  pircheck decode request/state answer-1 "
      "answer-2 -o copy.txt";
  Command query(program, out, "query", "Write a query for each database, and a secret state", run_query);
  query.examples(steps);
  query.databases("N");
  query.messages("K");
  query.scheme(schemes);
  query.want("The number of the file to fetch")->required();
  query.path("-o,--output", out.output, "The folder for the queries and the state")->required()->type_name("FOLDER");

  Command answer(program, out, "answer", "Answer one query from the files", run_answer);
  answer.examples(steps);
  answer.path("QUERY", out.input, "This database's query, or - for standard input")->required();
  answer.files("FILE", "The messages, in the same order at every database")->required();
  answer.path("-o,--output", out.output, "Where the answer goes, or - for standard output")->required();

  Command decode(program, out, "decode", "Recover the file from the state and the answers", run_decode);
  decode.examples(steps);
  decode.path("STATE", out.input, "The state that 'query' wrote")->required();
  decode.files("ANSWER", "The answers, in the order of the databases")->required();
  decode.path("-o,--output", out.output, "Where the file goes")->required();
}

// A command comes first, and the rest of the words are its own.
std::vector<std::string> with_values_marked(CLI::App& program, const std::vector<std::string>& words) {
  const auto named =
      program.get_subcommands([&](CLI::App* app) { return !words.empty() && app->check_name(words[0]); });
  if (named.empty()) {
    if (words.empty() || is_one_of(words[0], "-h --help --version")) return words;
    throw InputError(in_quotes(words[0]) + " is not a command; see 'pircheck --help'");
  }
  std::vector<std::string> marked = mark_values({words.begin() + 1, words.end()}, [&](const std::string& name) {
    const CLI::Option* option = named[0]->get_option_no_throw(name);
    if (option == nullptr) return FlagKind::unknown;
    return option->get_items_expected_max() > 0 ? FlagKind::with_value : FlagKind::plain;
  });
  marked.insert(marked.begin(), words[0]);
  return marked;
}

}  // namespace

Arguments parse_arguments(std::vector<std::string> words) {
  Arguments arguments;
  CLI::App program("pircheck decides, exactly, whether a PIR scheme is private, decodable and at capacity.",
                   "pircheck");
  program.set_version_flag("--version", "pircheck " PIRCHECK_VERSION);
  program.require_subcommand(0, 1);
  program.footer(
      "Examples:\n  pircheck verify -N 2..3 -K 2..3\n  pircheck verify table.tex --randomize permute\n"
      "  pircheck prove 'I(X;Y) <= H(X)'\n  pircheck verify --help\n\n"
      "Exit codes: 0 proved, 1 refuted, 2 bad input, 3 undecided, 4 internal error");
  add_verify(program, arguments);
  add_schemes(program, arguments);
  add_proofs(program, arguments);
  add_retrieval(program, arguments);

  words = with_values_marked(program, words);
  std::reverse(words.begin(), words.end());  // as CLI11 takes them
  try {
    program.parse(words);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    program.exit(request, text, text);
    print(text.str());
    return {};
  } catch (const CLI::ParseError& error) {
    const std::string topic = program.get_subcommands().empty() ? "" : program.get_subcommands()[0]->get_name() + " ";
    throw InputError(printable(without_marks(error.what())) + "; see 'pircheck " + topic + "--help'");
  }
  if (arguments.command == nullptr) throw InputError("a command is missing\n" + program.help());
  return arguments;
}

}  // namespace pircheck::cli
