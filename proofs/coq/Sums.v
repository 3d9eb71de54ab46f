(* Finite sums of reals, and logarithms to base 2. *)
From Coq Require Export Lra.
From PIR Require Export Statement.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma Rplus_associative : associative Rplus. Proof. by move=> *; ring. Qed.
Canonical Rplus_monoid := Monoid.Law Rplus_associative Rplus_0_l Rplus_0_r.
Canonical Rplus_commutative := Monoid.ComLaw Rplus_comm.
Canonical Rmult_absorbing := Monoid.MulLaw Rmult_0_l Rmult_0_r.
Canonical Rplus_distributive := Monoid.AddLaw Rmult_plus_distr_r Rmult_plus_distr_l.

Section Sums.
  Variables (I : Type) (s : seq I) (P : pred I).
  Notation sum F := (\big[Rplus/0]_(i <- s | P i) F i).

  Lemma sum_le (F G : I -> R) : (forall i, P i -> F i <= G i) -> sum F <= sum G.
  Proof. by move=> le; apply: (big_ind2 Rle) => // *; lra. Qed.

  Lemma sum_ge0 (F : I -> R) : (forall i, P i -> 0 <= F i) -> 0 <= sum F.
  Proof. by move=> le; apply: (big_ind (Rle 0)) => // *; lra. Qed.

  Lemma sum_sub (F G : I -> R) : \big[Rplus/0]_(i <- s | P i) (F i - G i) = sum F - sum G.
  Proof. by apply: (big_rec3 (fun a b c => a = b - c)) => *; lra. Qed.

  Lemma sum_wider (Q : pred I) (F : I -> R) :
    (forall i, 0 <= F i) -> (forall i, P i -> Q i) -> sum F <= \big[Rplus/0]_(i <- s | Q i) F i.
  Proof.
    move=> F0 PQ; rewrite big_mkcond [X in _ <= X]big_mkcond /=.
    apply: (big_ind2 Rle) => [|*|i _]; try lra.
    by case: ifP => [/PQ ->|_]; [lra | case: ifP => _ //; lra].
  Qed.
End Sums.

Lemma sum_const (I : finType) (P : pred I) c : \rsum_(i | P i) c = INR #|P| * c.
Proof. by rewrite big_const; elim: #|_| => [|n IH]; rewrite ?S_INR /= ?IH; ring. Qed.

(* A sum, taken value by value of X. *)
Lemma sum_by_value (I : finType) (T : eqType) (X : I -> T) (values : seq T) (P : pred I) (F : I -> R) :
  uniq values -> (forall i, X i \in values) ->
  \rsum_(i | P i) F i = \big[Rplus/0]_(t <- values) \rsum_(i | P i && (X i == t)) F i.
Proof.
  move=> distinct covered; rewrite [RHS](exchange_big_dep P) /= => [|t i _ /andP[] //].
  apply: eq_bigr => i ->; rewrite big_mkcond (bigD1_seq (X i)) //= eqxx big1 ?Rplus_0_r // => t.
  by rewrite eq_sym => /negbTE ->.
Qed.

Lemma INR_expn a n : INR (expn a n) = INR a ^ n.
Proof. by elim: n => // n IH; rewrite expnS mult_INR IH. Qed.

Lemma INR_positive n : (0 < n)%N -> 0 < INR n.
Proof. by move/ltP; apply: lt_0_INR. Qed.

Lemma cost_succ N K : cost N K.+1 = 1 + / INR N * cost N K.
Proof. by rewrite /cost big_ord_recl big_distrr. Qed.

Lemma cost_zero N : cost N 0 = 0.
Proof. by rewrite /cost big_ord0. Qed.

Definition lg x := ln x / ln 2.

Lemma inverse_ln2_positive : 0 < / ln 2.
Proof. by apply: Rinv_0_lt_compat; have := ln_lt_2; lra. Qed.

Lemma lg_one : lg 1 = 0. Proof. by rewrite /lg ln_1; lra. Qed.

Lemma lg_mul x y : 0 < x -> 0 < y -> lg (x * y) = lg x + lg y.
Proof. by move=> *; rewrite /lg ln_mult //; lra. Qed.

Lemma lg_inv x : 0 < x -> lg (/ x) = - lg x.
Proof. by move=> *; rewrite /lg ln_Rinv //; lra. Qed.

Lemma two_power_positive n : 0 < 2 ^ n. Proof. by apply: pow_lt; lra. Qed.

Lemma lg_two_power n : lg (2 ^ n) = INR n.
Proof. by rewrite /lg ln_pow; [field; have := ln_lt_2 |]; lra. Qed.

Lemma lg_le x y : 0 < x -> x <= y -> lg x <= lg y.
Proof.
  move=> x0 [lt|->]; last lra.
  by apply: Rmult_le_compat_r; left; [apply: inverse_ln2_positive | apply: ln_increasing].
Qed.

Lemma lg_below_tangent x : 0 < x -> lg x <= (x - 1) * / ln 2.
Proof.
  move=> x0; apply: Rmult_le_compat_r; first by left; apply: inverse_ln2_positive.
  by have := exp_ineq1_le (ln x); rewrite exp_ln //; lra.
Qed.
