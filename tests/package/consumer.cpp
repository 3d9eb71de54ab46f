#include <pircheck/pircheck.hpp>
#include <stdexcept>

namespace {

bool refuses(const std::string& text) {
  try {
    pircheck::v1::verify_text(text);
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

}  // namespace

int main() {
  using namespace pircheck::v1;
  const Report paper = verify_builtin("sun-jafar", {3, 3});
  const Report leak = verify_text("want a\nDB1: a\nwant b\nDB1: b");
  const bool right = paper.verdict == Verdict::pass && paper.rate == "9/13" && leak.privacy == Verdict::fail &&
                     leak.decodability == Verdict::pass && leak.distance == "1" && refuses("field 4");
  return right ? 0 : 1;
}
