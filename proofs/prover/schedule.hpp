// While a family of sets grows towards a proof: when to look for polymatroids too, and when to stop.
#pragma once

#include "proofs/prover/search.hpp"

namespace pircheck {

class Schedule {
 public:
  explicit Schedule(const ProverOptions& options) : options_(options) {}

  struct Outcome {
    bool rose;  // the bound, in this round
    bool episode_ends;
    std::size_t episodes;  // that have ended
  };

  // In this order. The sizes count unknowns.
  struct Steps {
    std::optional<std::size_t> restrict_to;
    bool gives_up;
    std::optional<std::size_t> every_set_up_to;
  };

  // Whether there is to be another family.
  [[nodiscard]] bool advances(bool rose) const { return options_.only_proofs ? rose : options_.patient; }
  Steps after(const Outcome& round);

 private:
  const ProverOptions& options_;
  bool restricted_ = false;
};

}  // namespace pircheck
