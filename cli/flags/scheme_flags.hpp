// The flags that several commands share: which built-in scheme is meant, and how a file is read.
#pragma once

#include "cli/flags/command.hpp"
#include "read/draft/reading.hpp"
#include "scheme/builtin/builtin.hpp"

namespace pircheck::cli {

// -N and -K.
struct SizeFlags {
  std::vector<DatabaseCount> databases;
  std::vector<MessageCount> messages;

  void declare_databases(Command& command, const char* type = "3|2..5|2,4");
  void declare_messages(Command& command, const char* type = "3|2..5|2,4");
  // Every pair. `usage` shows how to give them.
  [[nodiscard]] std::vector<Size> sizes(std::string_view usage) const;
  [[nodiscard]] ReadOptions as_parameters(ReadOptions options) const;
};

struct SchemeFlags : SizeFlags {
  std::optional<std::string> scheme;
  ReadOptions reading;

  void declare_scheme(Command& command, const char* type = "NAME");
  [[nodiscard]] const Construction& construction() const;
  // With a file, -N and -K are parameters of its formulas.
  [[nodiscard]] ReadOptions for_files() const;
};

// The settings that override a scheme's own, and the conventions for reading it.
void declare_reading(Command& command, ReadOptions& options);

// --want, by number or by name.
MessageId wanted_message(const std::string& want, const std::vector<std::string>& names);

}  // namespace pircheck::cli
