// All that one run of verify prints and writes.
#pragma once

#include "cli/io/terminal.hpp"
#include "report/formats/rendering.hpp"
#include "report/omissions.hpp"

namespace pircheck::cli {

struct Outputs {
  bool json = false;
  // Empty unless asked for.
  std::string junit;
  std::string html;
  std::string certificate;

  [[nodiscard]] Formats formats() const { return {json, !junit.empty(), !html.empty(), !certificate.empty()}; }
};

class RunReport {
 public:
  enum class Style { full, table };
  RunReport(Outputs outputs, std::size_t count, Style style, Omissions omissions = {});

  void add(Rendering rendering);
  Verdict finish();

 private:
  // The parts that are there.
  std::vector<std::string> all(std::string Rendering::*part);
  void print_ending(Verdict verdict);
  void write_certificate(Verdict verdict);

  Outputs outputs_;
  std::size_t count_;
  Style style_;
  Omissions omissions_;
  std::vector<Rendering> renderings_;
  Progress progress_{"checking", Progress::Off::silent};
};

}  // namespace pircheck::cli
