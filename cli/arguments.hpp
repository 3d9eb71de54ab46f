// The command line, parsed. Each command reads the fields that it has flags for.
#pragma once

#include "checker/options.hpp"
#include "cli/exit_code.hpp"
#include "scheme/read/read_scheme.hpp"
#include "scheme/write/write_scheme.hpp"

namespace pircheck::cli {

using Path = std::string;

struct Arguments {
  Exit (*command)(const Arguments&) = nullptr;  // null after --help or --version

  std::vector<Path> files;
  Path input;  // the query, the state, the certificate, or the problem
  std::vector<DatabaseCount> databases;
  std::vector<MessageCount> messages;
  std::optional<std::string> scheme;
  std::optional<std::string> want;
  ReadOptions reading;

  Options options;
  bool checks_named = false;
  std::optional<std::size_t> threads;

  std::optional<std::string> claim;
  std::vector<std::string> given;

  bool json = false;
  bool verbose = false;
  SchemeFormat format = SchemeFormat::text;
  // Empty unless asked for.
  Path junit;
  Path html;
  Path certificate;
  Path checkpoint;
  Path plot;
  Path output;
};

// Throws InputError for bad usage.
Arguments parse_arguments(std::vector<std::string> words);

}  // namespace pircheck::cli
