// retrieve, and its three steps: query, answer and decode.
#include <fmt/format.h>

#include <filesystem>
#include <list>

#include "base/words.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags/scheme_flags.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "proofs/capacity/capacity.hpp"
#include "read/read_scheme.hpp"
#include "report/formats/text.hpp"
#include "report/verification.hpp"
#include "report/words/columns.hpp"
#include "retrieval/answer.hpp"
#include "retrieval/decode.hpp"
#include "retrieval/request.hpp"

namespace pircheck::cli {

namespace {

struct RetrievalArguments : SchemeFlags {
  Path input;               // the query or the state
  std::vector<Path> files;  // the messages or the answers
  std::optional<std::string> want;
  Path output;
};

constexpr const char* beyond_basic =
    "files are retrieved only in the basic setting, without mixing, coded storage, noise, side information and the "
    "like; use sun-jafar, tian-sun-chen or a basic scheme over GF(2)";
constexpr const char* shorter_scheme = "--scheme tian-sun-chen has the same rate with only N-1 symbols";

// The scheme of a file did not pass. Its report has been shown.
struct Refused {
  Verdict verdict;
};

template <class Count>
std::optional<Count> single(const std::vector<Count>& counts) {
  if (counts.size() > 1) throw InputError("a retrieval has one size; give -N and -K one number each");
  return counts.empty() ? std::nullopt : std::optional(counts[0]);
}

void check_databases(DatabaseCount databases) {
  if (databases.size() <= limits::retrieval_databases) return;
  throw InputError(fmt::format("a retrieval from {} databases is past the limit of {}; use fewer",
                               with_commas(databases.size()), limits::retrieval_databases));
}

Scheme verified_scheme(const Path& path, std::optional<DatabaseCount> databases, std::optional<MessageCount> messages) {
  std::error_code ignored;
  if (path != "-" && !std::filesystem::exists(path, ignored))
    Flag{"--scheme", path}.fail("give sun-jafar, tian-sun-chen, or a file that exists");
  Subject subject{path, read_scheme(Source::from_file(path)), true};
  const Scheme& scheme = subject.scheme();
  const auto refuse = [&](const std::string& cause) {
    throw InputError(fmt::format("cannot retrieve with {}: {}", title_of(subject), cause));
  };
  if (!scheme.is_basic()) refuse(beyond_basic);
  if (scheme.field.size() != 2) refuse(fmt::format("it is over GF({}); use a scheme over GF(2)", scheme.field.size()));
  if (databases && databases != scheme.databases)
    refuse(fmt::format("it is for {}; correct or leave out -N", counted(scheme.databases.size(), "database")));
  if (messages && messages != scheme.messages)
    refuse(fmt::format("it is for {}, not {}", counted(scheme.messages.size(), "file"), messages->size()));
  check_databases(scheme.databases);
  const Verification verification = verify(subject, {});
  if (verification.verdict != Verdict::pass) {
    use_colour(false);
    tell(fmt::format("the scheme is refused, because it does not pass:\n{}",
                     trim(full_text(describe(subject, verification)))));
    throw Refused{verification.verdict};
  }
  return std::move(subject.reading.scheme);
}

Draw draw_for(const RetrievalArguments& arguments, const Dice& dice) {
  const auto databases = single(arguments.databases);
  const auto messages = arguments.files.empty() ? single(arguments.messages) : MessageCount(arguments.files.size());
  const auto want_among = [&](const std::vector<std::string>& names) {
    return wanted_message(arguments.want.value(), arguments.files.empty() ? names : arguments.files);
  };
  const Construction* construction = find_construction(arguments.scheme.value_or("sun-jafar"));
  if (construction == nullptr) {
    Scheme scheme = verified_scheme(arguments.scheme.value(), databases, messages);
    const MessageId want = want_among(scheme.message_names);
    return draw_from(std::move(scheme), want, dice);
  }
  if (construction != &sun_jafar && construction != &tian_sun_chen)
    throw InputError(fmt::format("cannot retrieve with {}: {}", construction->name, beyond_basic));
  if (!databases) throw InputError("-N is missing; say how many databases there are");
  if (!messages) throw InputError("-K is missing; say how many files each database holds");
  check_databases(*databases);
  const MessageId want = want_among(default_message_names(*messages));
  try {
    return draw_from(*construction, *databases, *messages, want, dice);
  } catch (const InputError& error) {
    if (construction != &sun_jafar) throw;
    throw InputError(fmt::format("{}. {}", error.what(), shorter_scheme));
  }
}

Request request_for(const Draw& draw, const Randomness& randomness) {
  return make_request(draw, find_recipe(draw.scheme, draw.id, all_databases(draw.scheme), draw.values), randomness);
}

ByteCount total_size(const std::vector<std::string>& queries) {
  ByteCount total = 0;
  for (const std::string& query : queries) total += query.size();
  return total;
}

// Figures go to standard error when the file itself goes to standard output.
void say(const RetrievalArguments& arguments, const std::string& lines) {
  is_standard_output(arguments.output) ? tell(trim(lines)) : print(lines);
}

void decode_to_output(const RetrievalArguments& arguments, const State& state, std::vector<AnswerSource> answers,
                      const std::string& upload_line, GroupSize collude) {
  OutputFile output(arguments.output);
  const Decoded decoded = decode_file(state, std::move(answers), [&](std::string_view bytes) { output.write(bytes); });
  output.commit();
  const Layout& layout = state.layout;
  const Rational best = capacity(layout.databases, layout.messages, collude);
  const Rational rate = fraction(decoded.file_bytes, decoded.downloaded);
  say(arguments, fmt::format("wrote       {}: file {} of {}, {}\n{}downloaded  {} from {}\nrate        {:.6f}, where "
                             "the capacity is {:.6f} ({})\n",
                             printable(arguments.output), state.want.number(), layout.messages.size(),
                             counted(decoded.file_bytes, "byte"), upload_line, counted(decoded.downloaded, "byte"),
                             counted(layout.databases.size(), "database"), rate.approximate(), best.approximate(),
                             best.brief(24)));
  const ByteCount longest = decoded.message_bytes - framing_bytes;
  if (longest > decoded.file_bytes) {
    say(arguments, fmt::format("            every file is padded to the longest, {}, whose rate would be {:.6f}\n",
                               counted(longest, "byte"), fraction(longest, decoded.downloaded).approximate()));
  }
  if (layout.length.size() > 2 * longest && layout.length.size() >= layout.databases.size()) {
    tell(fmt::format("the scheme's {} a message were mostly padding; {}", counted(layout.length.size(), "symbol"),
                     shorter_scheme));
  }
}

AnswerSource answer_in_file(const Path& path) {
  const std::shared_ptr<std::FILE> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"), [](std::FILE* opened) {
    if (opened != nullptr && opened != stdin) std::fclose(opened);
  });
  const auto refuse = [path] {
    throw InputError(fmt::format("cannot read {}: {}", printable(path), std::generic_category().message(errno)));
  };
  if (file == nullptr) refuse();
  return {path, [file, refuse]() -> std::optional<std::string> {
            std::string piece(std::size_t{1} << 16, '\0');
            piece.resize(std::fread(piece.data(), 1, piece.size(), file.get()));
            if (std::ferror(file.get()) != 0) refuse();
            return piece.empty() ? std::nullopt : std::optional(std::move(piece));
          }};
}

Paths paths_of(const RetrievalArguments& arguments) {
  Paths paths{arguments.files, {arguments.output}};
  paths.inputs.push_back(arguments.scheme.value_or(arguments.input));
  return paths;
}

Exit run_retrieve(const RetrievalArguments& arguments) try {
  check_outputs(paths_of(arguments));
  const Randomness randomness = system_randomness();
  const Draw draw = draw_for(arguments, randomness.dice);
  const Request request = request_for(draw, randomness);
  std::vector<AnswerSource> answers;
  for (const std::string& query : request.queries) {
    const std::string name = fmt::format("of database {}", answers.size() + 1);
    answers.push_back({name, [database = std::make_shared<Answerer>(NamedBytes{name, query}, arguments.files)] {
                         return database->next();
                       }});
  }
  decode_to_output(arguments, parse_state({"of this run", request.state}), std::move(answers),
                   fmt::format("uploaded    {}\n", counted(total_size(request.queries), "byte")), draw.scheme.collude);
  return Exit::proved;
} catch (const Refused& refusal) {
  return exit_for(refusal.verdict);
}

Exit run_query(const RetrievalArguments& arguments) try {
  const Randomness randomness = system_randomness();
  const Draw draw = draw_for(arguments, randomness.dice);
  const Request request = request_for(draw, randomness);

  const std::filesystem::path folder = arguments.output;
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw InputError(
        fmt::format("cannot make the folder {}: {}; choose another", printable(arguments.output), error.message()));
  // Equally long numbers, so that a shell lists them in order.
  const auto name_of_query = [&](std::size_t number) {
    return (folder / fmt::format("query-{:0{}}", number, std::to_string(request.queries.size()).size())).string();
  };
  std::list<OutputFile> files;
  for (const std::string& query : request.queries) files.emplace_back(name_of_query(files.size() + 1)).write(query);
  files.emplace_back(folder / "state", OutputFile::Access::owner_only).write(request.state);
  for (OutputFile& file : files) file.prepare();
  for (OutputFile& file : files) file.commit();

  print(
      fmt::format("wrote {} to {}, {} in all: send each to its own database\nwrote {}: keep it secret, since it tells "
                  "which file is wanted\n",
                  printable(name_of_query(1)), printable(name_of_query(request.queries.size())),
                  counted(total_size(request.queries), "byte"), printable((folder / "state").string())));
  constexpr std::size_t usual_file_bytes = 1U << 16U;
  if (draw.scheme.length.size() > usual_file_bytes) {
    tell(fmt::format("files much shorter than {} will be mostly padding; {}",
                     counted(draw.scheme.length.size(), "byte"), shorter_scheme));
  }
  return Exit::proved;
} catch (const Refused& refusal) {
  return exit_for(refusal.verdict);
}

Exit run_answer(const RetrievalArguments& arguments) {
  check_outputs(paths_of(arguments));
  Answerer answerer({arguments.input, read_bytes(arguments.input)}, arguments.files);
  OutputFile output(arguments.output);
  while (const auto piece = answerer.next()) output.write(*piece);
  output.commit();
  return Exit::proved;
}

Exit run_decode(const RetrievalArguments& arguments) {
  check_outputs(paths_of(arguments));
  const State state = parse_state({arguments.input, read_bytes(arguments.input)});
  std::vector<AnswerSource> answers;
  answers.reserve(arguments.files.size());
  for (const Path& path : arguments.files) answers.push_back(answer_in_file(path));
  decode_to_output(arguments, state, std::move(answers), "", GroupSize(1));
  return Exit::proved;
}

constexpr const char* schemes = "sun-jafar|tian-sun-chen|FILE.pir";
constexpr const char* steps =
    "  pircheck query -N 2 -K 3 --want 2 -o request\n"
    "  pircheck answer request/query-1 a.txt b.txt c.txt -o answer-1\n"
    "  pircheck answer request/query-2 a.txt b.txt c.txt -o answer-2\n"
    "  pircheck decode request/state answer-1 answer-2 -o copy.txt";

void declare_want(Command& command, RetrievalArguments& out, const char* help) {
  command.value("--want", "W", help, [&out](const Flag& flag) { out.want = flag.value; }).required();
}

void declare_retrieve(Command& command, RetrievalArguments& out) {
  command.examples("  pircheck retrieve -N 3 --want 2 -o copy.txt a.txt b.txt c.txt");
  command.list("FILE", "", out.files, "The messages").required();
  out.declare_databases(command, "N");
  out.declare_scheme(command, schemes);
  declare_want(command, out, "The file to fetch, by number or as it is named here");
  command.path("-o,--output", out.output, "Where the file goes").required();
}

void declare_query(Command& command, RetrievalArguments& out) {
  command.examples(steps);
  out.declare_databases(command, "N");
  out.declare_messages(command, "K");
  out.declare_scheme(command, schemes);
  declare_want(command, out, "The number of the file to fetch");
  command
      .value("-o,--output", "FOLDER", "The folder for the queries and the state",
             [&out](const Flag& flag) { out.output = flag.value; })
      .required();
}

void declare_answer(Command& command, RetrievalArguments& out) {
  command.examples(steps);
  command.path("QUERY", out.input, "This database's query, or - for standard input").required();
  command.list("FILE", "", out.files, "The messages, in the same order at every database").required();
  command.path("-o,--output", out.output, "Where the answer goes, or - for standard output").required();
}

void declare_decode(Command& command, RetrievalArguments& out) {
  command.examples(steps);
  command.path("STATE", out.input, "The state that 'query' wrote").required();
  command.list("ANSWER", "", out.files, "The answers, in the order of the databases").required();
  command.path("-o,--output", out.output, "Where the file goes").required();
}

}  // namespace

void add_retrieval(Program& program) {
  program.add("retrieve", "Fetch one of some files privately, playing the user and the databases", declare_retrieve,
              run_retrieve);
  program.add("query", "Write a query for each database, and a secret state", declare_query, run_query);
  program.add("answer", "Answer one query from the files", declare_answer, run_answer);
  program.add("decode", "Recover the file from the state and the answers", declare_decode, run_decode);
}

}  // namespace pircheck::cli
