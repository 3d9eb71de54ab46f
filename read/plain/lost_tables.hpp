// Notices a scheme among Markdown's text that is in no form that is read: HTML, aligned columns, or a block of code.
// To pass over one in silence would let the rest of the file pass.
#pragma once

#include "base/text/source.hpp"

namespace pircheck::plain {

class LostTables {
 public:
  // Takes each line that is in no table, in order.
  bool found_in(const Fragment& line, bool has_tabs, bool in_code);

 private:
  bool in_html_table_ = false;
};

}  // namespace pircheck::plain
