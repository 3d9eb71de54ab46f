// The pircheck library: the checks of `pircheck verify`, for C++17 and later.
// Bad input throws std::invalid_argument with the cause and the mend. An internal error throws std::runtime_error.
#pragma once

#include <cstddef>
#include <string>

#pragma GCC visibility push(default)

namespace pircheck::v1 {

enum class Verdict { pass, unknown, fail };

// Numbers are exact fractions such as "9/13", or empty where there is none.
struct Report {
  Verdict verdict = Verdict::unknown;  // the worst of all checks, those of further settings included
  Verdict privacy = Verdict::unknown;
  Verdict decodability = Verdict::unknown;
  Verdict claim = Verdict::unknown;  // about the rate; pass if the scheme makes none
  std::string distance;
  std::string rate;
  std::string capacity;
};

struct Parameters {
  std::size_t databases = 0;
  std::size_t messages = 0;
};

// `text` is the content of a .pir file, or tables. A time limit of 0 means none.
// Returns what `pircheck verify --json` prints. Each line of `settings` stands for one of its flags, as in
// "randomize permute\ncollude 2\nchecks privacy,rate".
std::string verify_json(const std::string& text, const std::string& settings = "", double time_limit_seconds = 0);

// The main results only, for a text that holds one scheme.
Report verify_text(const std::string& text, double time_limit_seconds = 0);

// `name` is that of a built-in scheme, such as "sun-jafar" or "tian-sun-chen".
Report verify_builtin(const std::string& name, Parameters parameters, double time_limit_seconds = 0);

}  // namespace pircheck::v1

#pragma GCC visibility pop
