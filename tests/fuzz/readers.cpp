// libFuzzer target for both readers: any bytes are refused with an InputError, or give a well-formed scheme that
// every writer's text reads back as.
#include "scheme/read/read_scheme.hpp"
#include "scheme/write/write_scheme.hpp"

namespace pircheck {

namespace {

std::string written(const Scheme& scheme, SchemeFormat format) {
  std::string text;
  write_scheme(scheme, format, {}, [&](std::string_view piece) { text += piece; });
  return text;
}

void try_reader(const char* name, const std::string& bytes) {
  Scheme scheme;
  try {
    scheme = read_scheme(Source(name, bytes)).scheme;
  } catch (const InputError&) {
    return;
  }
  ensure_well_formed(scheme);
  for (const SchemeFormat format : {SchemeFormat::text, SchemeFormat::pir, SchemeFormat::latex}) {
    const Scheme again = read_scheme(Source("again", written(scheme, format))).scheme;
    ensure(written(again, SchemeFormat::pir) == written(scheme, SchemeFormat::pir), "a scheme does not read back");
  }
}

}  // namespace

}  // namespace pircheck

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  for (const char* name : {"fuzz.pir", "fuzz.tex"}) pircheck::try_reader(name, std::string(data, size));
  return 0;
}
