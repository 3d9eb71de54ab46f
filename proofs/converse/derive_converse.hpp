// The converse of Sun and Jafar, unrolled into steps that the kernel checks.
#pragma once

#include "proofs/kernel/converse.hpp"

namespace pircheck {

// With J_k = I(W_{k+1..K}; Q^k, A^k | W_{1..k}), so that J_K = 0:
//   Lemma 5:  D − J_1 − (L − δ) ≥ 0
//   Lemma 6:  (N/T)·J_{k−1} − J_k − (L − δ) ≥ 0, for k = 2..K
struct Lemma {
  kernel::Form statement;       // ≥ 0
  kernel::ConverseProof steps;  // they should sum to the statement; the bound is unused
  Rational weight;              // in the converse
};

// Lemma 5 for the first want, and Lemma 6 for each later one.
Lemma converse_lemma(const kernel::PirModel& model, MessageId want);

// (1 − T/N)·D − (L − δ) ≥ 0, which takes the place of both for symmetric schemes with two messages or more.
inline bool needs_symmetric_lemma(const kernel::PirModel& model) {
  return model.symmetric && model.messages.size() > 1;
}
Lemma symmetric_lemma(const kernel::PirModel& model);

// All lemmas with their weights. The bound is read off their sum by the kernel.
kernel::ConverseProof derive_converse(const kernel::PirModel& model);

}  // namespace pircheck
