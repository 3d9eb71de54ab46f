// verify's report for a terminal.
#pragma once

#include "report/describe.hpp"
#include "report/words/columns.hpp"

namespace pircheck {

std::string full_text(const Description& description);

// A sweep's table is laid out before any scheme is checked, so that each line can be printed when it is known.
class SweepTable {
 public:
  SweepTable(const std::vector<Subject>& sweep, const std::vector<const Check*>& checks);
  [[nodiscard]] std::string heading() const { return columns_.line(heading_); }
  [[nodiscard]] std::string line(const Settings& settings, const Verification& verification) const;

 private:
  Columns::Cells heading_;
  Columns columns_;
};

// "pass: all 4 schemes pass"
std::string closing_line(const std::vector<Verdict>& verdicts, const std::vector<std::string>& judged,
                         std::size_t unread);

}  // namespace pircheck
