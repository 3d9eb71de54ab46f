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
  const std::string json =
      verify_json("want a\nDB1: a + b\nDB2: a - b", "others renamed\nfield 3\n\nchecks decodability");
  const auto has = [&](const char* part) { return json.find(part) != std::string::npos; };
  const bool reported = has(R"("verdict": "pass")") && has(R"("field":3)") && !has("privacy") &&
                        verify_json("want a\nDB1: a\nwant b\nDB1: b").find(R"("witness")") != std::string::npos;
  return right && reported ? 0 : 1;
}
