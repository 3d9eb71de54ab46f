// The words by which labels and captions are understood, in small letters. docs/tables.md lists the main ones.
#pragma once

#include <optional>
#include <string_view>

#include "base/words.hpp"

namespace pircheck::tables::words {

constexpr std::string_view database = "db dbs database databases server servers";
// These name other things too, so they make a scheme's table only where there are sums under them.
constexpr std::string_view machine = "node nodes replica replicas machine machines peer host site disk";
constexpr std::string_view message = "message file msg record";
constexpr std::string_view messages = "messages files records";
constexpr std::string_view want =
    "want wants wanted wanting desire desired desires desiring retrieve retrieves retrieved retrieving retrieval "
    "request requests requested requesting demand demands demanded demanding fetch fetches fetching target";
// These name a want before W_k, and a remark elsewhere.
constexpr std::string_view obtain = "decode decoding recover recovering download downloading get obtain";
constexpr std::string_view probability = "prob probs proba probability probabilities pr";
constexpr std::string_view round = "round rounds block blocks stage stages step phase iteration repetition rep";
constexpr std::string_view outcome =
    "case cases option options outcome outcomes choice choices realization realisation alternative scenario "
    "possibility key keys coin toss flip die dice randomness";
constexpr std::string_view side_of_coin = "heads tails head tail";
constexpr std::string_view query = "query queries question";
constexpr std::string_view answer = "answer answers answering response responses reply replies returns returned";
constexpr std::string_view download = "download downloads downloaded downloading";
constexpr std::string_view storage =
    "storage stored store stores storing cache cached caches content contents placement memory holds prefetched";
constexpr std::string_view knowing = "knowing knows given has holding";
constexpr std::string_view side = "side si known knows knowing";
constexpr std::string_view remark =
    "rate capacity decode decodes decoded decoding recover recovers recovered recovering recovery "
    "reconstructed result total cost upload size length count note notes remark remarks comment comments";
// These add nothing to the words around them.
constexpr std::string_view filler =
    "the of for to from at by in on is are when if with and per each all user data information info bit bits symbol "
    "symbols string strings vector vectors sent random no number index value expected average overall";
constexpr std::string_view nothing = "none nothing empty null nil idle n/a noquery notqueried noanswer nodownload";

// "second" and "2nd" are 2.
inline std::optional<std::size_t> ordinal(std::string_view word) {
  auto index = index_in(word, "first second third fourth fifth sixth seventh eighth ninth tenth");
  if (!index) index = index_in(word, "1st 2nd 3rd 4th 5th 6th 7th 8th 9th 10th");
  return index ? std::optional(*index + 1) : std::nullopt;
}

// "two" and "2" are 2.
inline std::optional<std::size_t> cardinal(std::string_view word) {
  if (word.empty() || is_digit(word[0])) return parse_count(word);
  return index_in(word, "zero one two three four five six seven eight nine ten");
}

}  // namespace pircheck::tables::words
