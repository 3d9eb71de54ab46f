#include "proofs/z3/context.hpp"

#include <new>

namespace pircheck {

namespace {

Z3_context make_context() {
  Z3_config config = Z3_mk_config();
  if (config == nullptr) throw std::bad_alloc();
  Z3_context context = Z3_mk_context_rc(config);
  Z3_del_config(config);
  if (context == nullptr) throw std::bad_alloc();
  return context;
}

}  // namespace

Z3Context::Z3Context() : owned_(make_context(), Z3_del_context), view_(owned_.get()) {}

}  // namespace pircheck
