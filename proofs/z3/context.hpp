// Only for the files that talk to Z3.
#pragma once

#include <z3++.h>

#include <memory>

namespace pircheck {

// z3::context does not check that Z3 could make it, and crashes if the memory has run out. This throws std::bad_alloc.
class Z3Context {
 public:
  Z3Context();
  z3::context& operator*() { return view_(); }

 private:
  std::unique_ptr<std::remove_pointer_t<Z3_context>, void (*)(Z3_context)> owned_;
  z3::scoped_context view_;
};

}  // namespace pircheck
