#include "read/tex/typeset.hpp"

#include <fmt/format.h>

#include "base/words.hpp"
#include "read/tex/files.hpp"
#include "read/tex/groups.hpp"
#include "scheme/model/limits.hpp"

namespace pircheck::tex {

namespace {

constexpr std::string_view close_environment = " close";  // no file can name this command

class Typesetter {
 public:
  explicit Typesetter(Source& source)
      : source_(source),
        machine_(source),
        input_(machine_.input),
        groups_(machine_),
        output_(machine_),
        files_(source, machine_, output_,
               [this](Fragment text, Files::Kind kind) { read_file(std::move(text), kind); }) {}

  Typeset run() {
    read_file(Fragment(prelude, 0), Files::Kind::package);
    machine_.meanings.seal();
    output_.restart();
    const Fragment main(source_, 0, source_.text().size());
    files_.in_preamble = main.text().find("\\begin{document}") != std::string_view::npos;
    read_file(main, Files::Kind::main);
    return output_.finish();
  }

 private:
  // A package leaves nothing open.
  void read_file(Fragment text, Files::Kind kind) {
    const bool package = kind == Files::Kind::package;
    const std::size_t conditions = machine_.conditions.size();
    const std::size_t groups = groups_.depth();
    input_.open(std::move(text), package || (kind == Files::Kind::text && input_.at_is_letter()));
    while (!ended_ && step()) continue;
    input_.close();
    if (!package) return;
    machine_.conditions.resize(conditions);
    groups_.close_down_to(groups);
    groups_.pass_text();
  }

  bool step() {
    if (input_.is_idle()) copy_plain();
    const Token token = input_.next();
    if (token.is_end()) return false;
    try {
      if (!expand(machine_, token)) execute(token);
    } catch (const Runaway& runaway) {
      give_up(token, runaway);
    }
    for (const Token& comment : input_.take_passed_comments()) output_.write_comment(comment);
    if (machine_.met) {
      const Trouble met = *std::exchange(machine_.met, {});
      output_.write(" ", token.place, &met);
    }
    return true;
  }

  void copy_plain() {
    machine_.spent_on_call = 0;
    if (!output_.takes_plain_text()) return;
    const Fragment plain = input_.take_plain();
    output_.write(plain);
    for (const char c : plain.text()) {
      if (c == '[' || c == ']' || c == '*') groups_.pass(character_token(c, 0));
      if (!holds_any_of({&c, 1}, " \n[]*")) groups_.pass_text();
    }
  }

  // What the macro had put back is dropped, but for text of the file's own that an argument had swallowed.
  void give_up(const Token& call, const Trouble& trouble) {
    if (++runaways_ > limits::faulty_tables) source_.fail(trouble.place, trouble.cause, "correct the macros that fail");
    Tokens rest = input_.abandon();
    rest.push_back(call);
    machine_.meanings.taint_targets(rest, trouble);
    rest.pop_back();
    std::erase_if(rest, [](const Token& token) { return token.depth > 0 || token.name.starts_with(' '); });
    input_.put_back(rest);
    machine_.spent_on_call = 0;
    machine_.unsure_arguments = trouble;
    machine_.meet(trouble);
    report_lost_table(call, trouble);
  }

  void report_lost_table(const Token& call, const Trouble& trouble) {
    const auto reaches = [&](std::string_view command) { return machine_.meanings.could_reach({&call, 1}, command); };
    if (!machine_.in_package && (reaches("input") || (reaches("\\") && (groups_.in_table() || reaches("begin")))))
      output_.lose(call.place, fmt::format("\\{} may hold a scheme, but {}", printable(call.name), trouble.cause));
  }

  void execute(const Token& written) {
    if (written.kind == Token::Kind::comment) return output_.write_comment(written);
    const Token token = groups_.with_display_mark(machine_.primitive(written));
    if (token.is_end()) {  // it is tainted, or \noexpand held it back
      const Meaning* meaning = machine_.meanings.find(written.name);
      if (meaning->taint) report_lost_table(written, *meaning->taint);
      return output_.write("\\" + std::string(written.name) + " ", written.place,
                           meaning->taint ? &*meaning->taint : nullptr);
    }
    if (token.is_command() &&
        (define(machine_, token) || run_environment(token) || files_.run(token) || run_mode(token)))
      return;
    groups_.pass(token);
    output_.write(token);
  }

  // Commands that change how the text after them is read.
  bool run_mode(const Token& token) {
    if (token.is("makeatletter") || token.is("makeatother")) {
      input_.set_at_is_letter(token.is("makeatletter"));
    } else if (token.is("catcode") && input_.take('`')) {
      const Token named = input_.next();
      const char c = named.is_command() && !named.name.empty() ? named.name[0] : named.character;
      if (c == '@') input_.set_at_is_letter(true);
      if (c != '@' && !machine_.in_package) output_.distrust(c, not_evaluated(machine_, token));
    } else if (token.is("ExplSyntaxOn")) {
      const Fragment code = input_.verbatim_until("\\ExplSyntaxOff");
      for (const std::string_view piece : split(code.text(), '\\')) {
        const std::string_view name = input_.keep(Fragment(piece, 0).letters_at(0));
        if (machine_.meanings.find(name) != nullptr)
          machine_.meanings.taint(name, not_evaluated(machine_, token), Extent::everywhere);
      }
    } else if (token.is("excludecomment") || token.is("includecomment") || token.is("excludeversion")) {
      const std::string name = text_of(input_.argument());
      token.is("includecomment") ? void(hidden_.erase(name)) : void(hidden_.insert(name));
      if (machine_.unsure() != nullptr)
        output_.lose(token.place, "it is not known what is typeset, since " + machine_.unsure()->cause);
    } else if (token.is("foreach") || token.is("whiledo") || token.is("forloop")) {
      read_loop_head(token);
    } else {
      return false;
    }
    return true;
  }

  void read_loop_head(const Token& token) {
    while (!input_.peek().is('{') && !input_.peek().is_end()) input_.next();
    machine_.unsure_arguments = not_evaluated(machine_, token);
    machine_.meet(*machine_.unsure_arguments);
  }

  bool run_environment(const Token& token) {
    if (!token.is("begin") && !token.is("end") && !token.is(close_environment)) return false;
    const Tokens written = input_.argument();
    const std::string name = text_of(fully_expanded(machine_, written));
    const Token macro = command_token(input_.keep((token.is("begin") ? "" : "end") + name), token.place);
    const Meaning* meaning = machine_.meanings.find(name);
    const bool own = meaning != nullptr && (meaning->macro || meaning->taint || meaning->alias.is_command());
    if (token.is("end") && own && machine_.meanings.find(macro.name) != nullptr) {
      input_.put_back(character_token('}', token.place));
      input_.put_back(written);
      input_.put_back({{macro, command_token(close_environment, token.place), character_token('{', token.place)}});
      return true;
    }
    if (name == "document") return run_document(token);
    if (token.is("begin") && hidden_.contains(name)) {
      input_.verbatim_until(fmt::format("\\end{{{}}}", name));
      return true;
    }
    if (!token.is("begin")) groups_.end(name);
    // Within a table, an environment of the manuscript's own is only what it stands for.
    if (!own || !groups_.in_table())
      output_.write(fmt::format("\\{}{{{}}}", token.is("begin") ? "begin" : "end", name), token.place);
    if (!token.is("begin")) return true;
    groups_.begin(name);
    if (is_one_of(name, "verbatim verbatim* Verbatim lstlisting minted")) write_verbatim(name, token.place);
    if (own) input_.put_back(macro);
    return true;
  }

  void write_verbatim(const std::string& name, Offset place) {
    const std::string end = fmt::format("\\end{{{}}}", name);
    const Fragment text = input_.verbatim_until(end);
    for (std::size_t at = 0; at < text.size(); ++at)
      output_.write(holds_any_of(text.text().substr(at, 1), "\\{}&") ? " " : text.text().substr(at, 1),
                    text.origin(at));
    output_.write(end, place);
    groups_.end(name);
  }

  // A subfile is a document of its own, within the main one.
  bool run_document(const Token& token) {
    if (token.is("end")) {
      ended_ = !files_.in_subfile() && machine_.unsure() == nullptr;
      if (machine_.unsure() == nullptr) input_.end_file(true);
    } else if (!files_.in_subfile()) {
      files_.in_preamble = false;
      output_.write("\\begin{document}", token.place);
      input_.put_back(command_token("@document", token.place));
    }
    return true;
  }

  Source& source_;
  Machine machine_;
  Input& input_;
  Groups groups_;
  Output output_;
  Files files_;
  std::size_t runaways_ = 0;
  std::set<std::string> hidden_{"comment", "filecontents", "filecontents*"};

  bool ended_ = false;
};

}  // namespace

Typeset typeset(Source& source) { return Typesetter(source).run(); }

}  // namespace pircheck::tex
