#include "cli/flags/scheme_flags.hpp"

#include <fmt/format.h>

#include "base/words.hpp"

namespace pircheck::cli {

namespace {

void declare_conventions(Command& command, ReadOptions& options) {
  const auto add = [&](const std::string& keyword, const char* type, const char* help) {
    command.values("--" + keyword, type, help,
                   [&options, keyword](const Flag& flag) { options.conventions.set(keyword, flag.value); });
  };
  command.heading("Reading a file");
  command.list("--pick", "LINE|LABEL", options.picks,
               "Only the scheme at this line, or with this \\label; repeat the flag for more");
  add("others", "unknown|renamed", "The wants that have no table: left open, or made from the first by renaming");
  add("index-zero", "first|dummy", "What a_0 is: the first symbol, or a dummy that is always zero");
  add("let", "NAME=VALUE", "The value of a name in the probabilities; repeat the flag for more");
  add("message-index", "first|second", "Which of a symbol's two indices is the message; a subscript is first");
  add("labels", "rounds|outcomes|remarks", "What labels of no known role are; add a label to speak of it alone");
  add("rows", "rounds|outcomes", "Whether rows without labels are all sent, or one is picked at random");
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
  command.value("--scheme", type, "Which scheme (default: sun-jafar)",
                [this](const Flag& flag) { scheme = flag.value; });
}

void declare_collude(Command& command, std::optional<GroupSize>& target) {
  command.value("--collude", "T", "How many databases pool their queries",
                [&target](const Flag& flag) { target = GroupSize(flag.count(limits::databases)); });
}

void declare_reading(Command& command, ReadOptions& options) {
  Overrides& out = options.overrides;
  command.heading("Settings, in place of the scheme's own");
  command.value("--field", "P", "Work over GF(P)", [&out](const Flag& flag) {
    if (!Field::admits(flag.count(limits::field))) flag.fail("give a prime, such as 2, 3, 5 or 7");
    out.field = Field(flag.count(limits::field));
  });
  declare_collude(command, out.collude);
  command.choice<Randomize>("--randomize", "none|permute", "Whether each message's symbols are privately permuted",
                            out.randomize);
  command.choice<Order>("--order", "sorted|written", "Whether a database sees the rows in their written order",
                        out.order);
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
  if (construction == nullptr) Flag{"--scheme", scheme.value_or("")}.fail("choose from sun-jafar, tian-sun-chen");
  return *construction;
}

void SchemeFlags::refuse_sizes_with_files() const {
  if (databases.empty() && messages.empty() && !scheme) return;
  throw InputError("-N, -K and --scheme choose a built-in scheme, but a file brings its own; give one or the other");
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
