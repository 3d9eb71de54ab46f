#include "support/varied.hpp"

#include <fmt/format.h>

#include <bit>
#include <utility>

#include "base/words.hpp"

namespace pircheck::testing {

namespace {

class Varier {
 public:
  explicit Varier(std::uint32_t seed) : dice_(seed) {}

  std::string text() {
    std::string text =
        fmt::format("databases {}\nmessages {}\nlength {}\nfield {}\nrandomize {}\norder {}\n", databases_, messages_,
                    short_ ? (messages_ == 2 ? "2 1" : "2 1 2") : std::to_string(length_), prime_, randomization(),
                    dice_.one_in(2) ? "sorted" : "written");
    if (random_) text += "random g h\n";
    if (noise_) text += "noise z1 z2\n";
    text += threats() + holdings() + extensions();
    if (!lists_.empty()) text += "wants {" + join(lists_, "} {") + "}\n";
    const std::vector<std::string> odds =
        dice_.one_in(2) ? std::vector<std::string>{"1"} : std::vector<std::string>{"1/3", "2/3"};
    std::vector<std::vector<std::string>> usual(odds.size());
    for (auto& queries : usual) {
      while (queries.size() < databases_) queries.push_back(rows(dice_.below(4), random_));
    }
    for (const std::string& demand : demands()) {
      const std::size_t shift = dice_.one_in(5) ? 1 : 0;
      for (std::size_t index = 0; index < odds.size(); ++index) {
        text += fmt::format("want {} with {}\n", demand, odds[(index + shift) % odds.size()]);
        for (std::size_t database = 0; database < databases_; ++database)
          text += fmt::format("DB{}: {}\n", database + 1, disguised(usual[index][database]));
      }
    }
    return text;
  }

 private:
  std::string randomization() {
    const std::string way = std::array{"none", "permute", "mix"}.at(dice_.below(3));
    return way + (way != "none" && !short_ && (!lists_.empty() || dice_.one_in(3)) ? " together" : "");
  }

  // In no particular order, and perhaps none.
  std::vector<std::string> listed_demands() {
    std::vector<std::string> all{"a + b", "b", "a", "a b", "b knowing a", "a knowing a-b", "a+b knowing b"};
    if (prime_ > 2) all.insert(all.end(), {"2a+b", "a knowing a+b"});
    if (messages_ > 2) all.insert(all.end(), {"a+b b+c", "a knowing b+c", "c, a+b", "a+b+c", "c knowing b, a+c"});
    std::vector<std::string> chosen;
    for (std::size_t count = short_ || dice_.one_in(2) ? 0 : 2 + dice_.below(3); count > 0; --count) {
      std::swap(all[dice_.below(all.size())], all.back());
      chosen.push_back(all.back());
      all.pop_back();
    }
    if (!chosen.empty()) known_ = join(chosen, "").find("knowing") == std::string::npos ? 0 : 1;
    return chosen;
  }

  [[nodiscard]] std::vector<std::string> demands() const {
    std::vector<std::string> all = lists_;
    for (unsigned sets = 0; lists_.empty() && sets < 1U << (2 * messages_); ++sets) {
      const unsigned wanted = sets >> messages_;
      const unsigned known = sets % (1U << messages_);
      if ((wanted & known) == 0 && std::popcount(wanted) == wanted_ && std::popcount(known) == known_)
        all.push_back(names(wanted) + (known == 0 ? "" : " knowing " + names(known)));
    }
    return all;
  }

  [[nodiscard]] std::string names(unsigned set) const {
    std::string text;
    for (std::size_t message = 0; message < messages_; ++message)
      text += (set >> message & 1U) != 0 ? fmt::format(" {}", message + 1) : "";
    return text;
  }

  std::string rows(std::size_t count, bool random) {
    std::vector<std::string> sums(count);
    for (std::string& sum : sums) {
      for (std::size_t terms = 1 + dice_.below(3); terms > 0; --terms) {
        const char* factor = random && dice_.one_in(3)
                                 ? std::array{"g", "h", "(g+1)", "(g*h+1)", "(h^2+h)"}.at(dice_.below(5))
                             : dice_.one_in(4) ? "(-1)"
                                               : "1";
        const char letter = noise_ && dice_.one_in(3) ? 'z' : static_cast<char>('a' + dice_.below(messages_));
        sum += fmt::format("{}{}*{}{}", sum.empty() ? "" : " + ", factor, letter,
                           1 + dice_.below(letter == 'z'             ? 2
                                           : letter == 'b' && short_ ? 1
                                                                     : length_));
      }
    }
    return sums.empty() ? "-" : join(sums, ",");
  }

  std::string disguised(const std::string& query) {
    if (dice_.one_in(16)) return rows(dice_.below(3), random_);
    std::string changed = query;
    for (std::size_t at = 1; length_ == 2 && at < changed.size() && swaps_; ++at) {
      if (changed[at - 1] == 'a') changed[at] = changed[at] == '1' ? '2' : '1';
    }
    swaps_ = dice_.one_in(4);
    const std::size_t comma = changed.find(',');
    return comma != std::string::npos && dice_.one_in(6) ? changed.substr(comma + 1) + "," + changed.substr(0, comma)
                                                         : changed;
  }

  std::string threats() {
    std::string text;
    if (dice_.one_in(3)) text += dice_.one_in(2) ? "collude 2\n" : fmt::format("collude {{1,{}}}\n", databases_);
    if (dice_.one_in(4)) text += databases_ > 2 && dice_.one_in(2) ? "byzantine 1\n" : "absent 1\n";
    if (dice_.one_in(2)) text += "symmetric\n";
    if (dice_.one_in(2)) text += fmt::format("eavesdrop {}\n", 1 + dice_.below(2));
    if (known_ > 0 && dice_.one_in(2)) text += "hide side-information\n";
    if (dice_.one_in(3))
      text += std::array{"allow ratio 2\n", "allow distance 1/3\n", "allow leakage 4/3\n", "allow ratio 3/2\n"}.at(
          dice_.below(4));
    return text;
  }

  std::string extensions() {
    std::string text;
    const bool noise = std::exchange(noise_, false);
    if (dice_.one_in(3)) text += "cache a1, " + rows(1 + dice_.below(2), false) + "\n";
    noise_ = noise;
    if (dice_.one_in(3)) text += fmt::format("upload {}\n", 1 + dice_.below(12));
    if (short_ && wanted_ == 1 && dice_.one_in(2)) text += messages_ == 2 ? "prior 3/4 1/4\n" : "prior 1/2 1/3 1/6\n";
    return text;
  }

  std::string nearly_all() {
    const char* last = length_ == 1 || short_ ? "b" : std::array{"b", "b", "b", "b1", "b1 - b2"}.at(dice_.below(5));
    return fmt::format(", a, {}{}{}", last, messages_ > 2 ? ", c - a" : "", noise_ ? ", z1, z2" : "");
  }

  std::string holdings() {
    const std::size_t kind = dice_.below(4);
    if (kind > 1) return "";
    std::string text = kind == 0 ? "code\n" : dice_.one_in(2) ? "secure 1\nstore\n" : "secure 2\nstore\n";
    const bool masked = noise_ && dice_.one_in(3);
    for (std::size_t database = 1; database <= databases_; ++database) {
      const std::string held = kind == 0 ? fmt::format("{}x1 + {}x2", dice_.below(prime_), dice_.below(prime_))
                               : masked  ? fmt::format("a1 + z{}, b1 + z2", 1 + dice_.below(2))
                                         : rows(1 + dice_.below(4), false) + (generous_ ? nearly_all() : "");
      text += fmt::format("DB{}: {}\n", database, held);
    }
    return text;
  }

  Seeded dice_;
  std::size_t databases_ = 2 + dice_.below(3);
  std::size_t messages_ = dice_.one_in(3) ? 3 : 2;
  std::size_t length_ = 1 + dice_.below(2);
  std::size_t prime_ = length_ == 1 && dice_.one_in(2) ? 3 : 2;
  int wanted_ = dice_.one_in(4) ? 2 : 1;
  int known_ = wanted_ < static_cast<int>(messages_) && dice_.one_in(3) ? 1 : 0;
  bool random_ = dice_.one_in(3);
  bool noise_ = dice_.one_in(2);
  bool generous_ = dice_.one_in(2);
  bool short_ = length_ == 2 && dice_.one_in(3);  // b has one symbol
  std::vector<std::string> lists_ = listed_demands();
  bool swaps_ = false;
};

}  // namespace

std::string varied_scheme_text(std::uint32_t seed) { return Varier(seed).text(); }

}  // namespace pircheck::testing
