#include "cli/flags/scheme_flags.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck::cli {

namespace {

// The value as a file would have it. The checks here only make the errors speak of the flag.
std::string setting_value(const SettingRule& rule, const Flag& flag) {
  if (std::holds_alternative<SettingOf<Field>>(rule.value)) {
    if (!Field::admits(flag.count(limits::field))) flag.fail("give a prime, such as 2, 3, 5 or 7");
    return std::to_string(flag.count(limits::field));
  }
  if (rule.is(SpecialSetting::collusion))
    return holds_any_of(flag.value, "{") ? flag.value : std::to_string(flag.count(limits::databases));
  return holds_any_of(rule.argument, "|") ? std::string(split(rule.argument, '|')[flag.choice(rule.argument)])
                                          : flag.value;
}

void declare_overrides(Command& command, ReadOptions& options) {
  command.heading("Settings, in place of the scheme's own");
  for (const SettingRule& rule : setting_table()) {
    const std::string keyword(rule.keyword);
    const std::string help(rule.help);
    const auto take = [&options, &rule](const Flag& flag) {
      options.set(fmt::format("{} {}", rule.keyword, setting_value(rule, flag)));
    };
    if (help.empty()) continue;
    if (rule.argument.empty()) {
      command.toggle("--" + keyword, help, [&options, keyword] { options.set(keyword); });
    } else if (std::holds_alternative<SettingOf<Allowance>>(rule.value)) {
      command.values("--" + keyword, rule.argument, help, take);
    } else {
      command.value("--" + keyword, rule.argument, help, take);
    }
  }
  command.value("--coded", "k", "The same as --code 'mds k'",
                [&options](const Flag& flag) { options.set("code mds " + flag.value); });
}

void declare_conventions(Command& command, ReadOptions& options) {
  const auto add = [&](const std::string& keyword, const char* type, const char* help) {
    command.values("--" + keyword, type, help,
                   [&options, keyword](const Flag& flag) { options.conventions.set(keyword, flag.value); });
  };
  command.heading("Reading a file");
  command.values("--param", "NAME=3|2..5|2,4",
                 "A parameter of formulas, or several values to sweep; repeat the flag for more",
                 [&options](const Flag& flag) { options.set("param " + flag.value); });
  command.list("--pick", "LINE|LABEL", options.picks,
               "Only the scheme at this line, or with this \\label; repeat the flag for more");
  add("others", "unknown|renamed", "The wants that have no table: left open, or made from the first by renaming");
  add("index-zero", "first|dummy", "What a_0 is: the first symbol, or a dummy that is always zero");
  add("let", "NAME=VALUE", "The value of a name in the probabilities; repeat the flag for more");
  add("message-index", "first|second", "Which of a symbol's two indices is the message; a subscript is first");
  add("labels", "rounds|outcomes|remarks", "What labels of no known role are; add a label to speak of it alone");
  add("side-information", "known|remark", "What a column of side information is");
  add("rows", "rounds|outcomes", "Whether rows without labels are all sent, or one is picked at random");
  add("probabilities", "LIST|equal", "Those of the outcomes that a table gives none, in its order, as in '3/4 1/4'");
  command.toggle("--as-written", "Judge the tables as they stand, whatever the text around them says",
                 [&options] { options.conventions.as_written = true; });
}

}  // namespace

void SizeFlags::declare_databases(Command& command, const char* type) {
  command.value("-N,--databases", type, "The number of databases", [this](const Flag& flag) {
    for (const std::size_t count : flag.counts(limits::databases)) databases.emplace_back(count);
  });
}

void SizeFlags::declare_messages(Command& command, const char* type) {
  command.value("-K,--messages", type, "The number of messages", [this](const Flag& flag) {
    for (const std::size_t count : flag.counts(limits::messages)) messages.emplace_back(count);
  });
}

void SchemeFlags::declare_scheme(Command& command, const char* type) {
  command.value("--scheme", type,
                std::string_view(type) == "NAME"
                    ? "One of " + join(construction_names(), ", ") + " (default: the first)"
                    : "Which scheme (default: sun-jafar)",
                [this](const Flag& flag) { scheme = flag.value; });
}

void declare_reading(Command& command, ReadOptions& options) {
  declare_overrides(command, options);
  declare_conventions(command, options);
}

std::vector<Size> SizeFlags::sizes(std::string_view usage) const {
  if (databases.empty() || messages.empty()) {
    throw InputError(fmt::format("{} is missing; write, for example, {}", databases.empty() ? "-N" : "-K", usage));
  }
  if (const std::size_t pairs = databases.size() * messages.size(); pairs > limits::sweep) {
    throw InputError(fmt::format("-N and -K give {} pairs, and the limit is {}; narrow the ranges", with_commas(pairs),
                                 with_commas(limits::sweep)));
  }
  std::vector<Size> sizes;
  for (const DatabaseCount n : databases) {
    for (const MessageCount k : messages) sizes.push_back({n, k});
  }
  return sizes;
}

const Construction& SchemeFlags::construction() const {
  if (reading != ReadOptions{reading.overrides})
    throw InputError("a flag says how to read a file, but none is given; name the file, or leave the flag out");
  const Construction* construction = find_construction(lower_case(scheme.value_or("sun-jafar")));
  if (construction == nullptr)
    Flag{"--scheme", scheme.value_or("")}.fail("choose from " + join(construction_names(), ", "));
  return *construction;
}

ReadOptions SizeFlags::as_parameters(ReadOptions options) const {
  const auto add = [&](const char* name, const auto& counts) {
    const auto values = spell_each(counts, [](auto count) { return std::to_string(count.size()); });
    if (!values.empty()) options.set(fmt::format("param {}={}", name, join(values, ",")));
  };
  add("N", databases);
  add("K", messages);
  return options;
}

ReadOptions SchemeFlags::for_files() const {
  if (scheme) throw InputError("--scheme chooses a built-in scheme, but a file brings its own; give one or the other");
  return as_parameters(reading);
}

MessageId wanted_message(const std::string& want, const std::vector<std::string>& names) {
  if (const auto number = parse_count(want); number && *number - 1 < names.size()) return MessageId(*number - 1);
  const auto found = std::ranges::find(names, want);
  if (found == names.end()) {
    Flag{"--want", want}.fail(fmt::format("there is no such message; give a number from 1 to {}, or a name such as {}",
                                          names.size(), in_quotes(names[0])));
  }
  return MessageId(static_cast<std::size_t>(found - names.begin()));
}

}  // namespace pircheck::cli
