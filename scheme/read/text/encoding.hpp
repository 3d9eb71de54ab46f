#pragma once

#include <string>
#include <string_view>

namespace pircheck {

// To UTF-8 with "\n" line ends and no byte-order mark. A damaged wide character becomes a zero byte.
std::string decode_text(std::string bytes);

// As LaTeX names them, in the order of Unicode.
constexpr std::string_view greek_letters =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau "
    "upsilon "
    "phi chi psi omega";

// The ASCII spelling of one UTF-8 character, or the character itself if it has none.
std::string_view in_ascii(std::string_view character);

}  // namespace pircheck
