// \input and its relatives, and the packages that lie beside the manuscript. Files are looked for where LaTeX would.
#pragma once

#include <filesystem>
#include <functional>

#include "read/tex/output.hpp"

namespace pircheck::tex {

class Files {
 public:
  enum class Kind { main, text, package };
  using Read = std::function<void(Fragment, Kind)>;
  Files(Source& source, Machine& machine, Output& output, Read read)
      : source_(source), machine_(machine), input_(machine.input), output_(output), read_(std::move(read)) {}

  // False if the command names no file.
  bool run(const Token& token);
  [[nodiscard]] bool in_subfile() const { return subfiles_ > 0; }

  bool in_preamble = false;

 private:
  using Path = std::filesystem::path;
  std::string file_argument();
  [[nodiscard]] std::optional<Path> find(const std::string& name, std::string_view ending, Offset place) const;
  Fragment include(const Path& path, Offset place);
  void read_input(const std::string& name, const Token& command);
  void read_subfile(const Token& token);
  void read_if_exists(const Token& token);
  void miss(const std::string& name, Offset place);
  void load_packages(const Token& token);

  Source& source_;
  Machine& machine_;
  Input& input_;
  Output& output_;
  Read read_;
  std::vector<Path> folders_;  // of the open \import commands, outermost first
  std::set<Path> packages_;
  std::optional<std::vector<std::string>> included_;
  std::size_t subfiles_ = 0;
};

}  // namespace pircheck::tex
