(* Shannon entropy on a finite space, and the basic inequalities. All but the first follow from one lemma: no code is
   shorter, on average, than the entropy. *)
From PIR Require Export Sums.
Set Implicit Arguments.
Unset Strict Implicit.

(* Outcomes of probability 0 are left out. *)
Record space := {
  outcome :> finType;
  weight : outcome -> R;
  weight_positive : forall w, 0 < weight w;
  weight_total : \rsum_w weight w = 1
}.

Section Entropy.
  Variable Omega : space.
  Notation p := (@weight Omega).
  Implicit Types (T U V : eqType) (w a : Omega).

  Definition mean (f : Omega -> R) := \rsum_w p w * f w.
  Definition Pr T (X : Omega -> T) t := \rsum_(a | X a == t) p a.
  Definition joint T U (X : Omega -> T) (Y : Omega -> U) w := (X w, Y w).

  Definition H T (X : Omega -> T) := mean (fun w => - lg (Pr X (X w))).
  Definition Hgiven T U (X : Omega -> T) (Z : Omega -> U) := H (joint X Z) - H Z.

  Lemma weight_ge0 w : 0 <= p w. Proof. by left; apply: weight_positive. Qed.

  Lemma Pr_ge0 T (X : Omega -> T) t : 0 <= Pr X t.
  Proof. by apply: sum_ge0 => a _; apply: weight_ge0. Qed.

  Lemma Pr_positive T (X : Omega -> T) w : 0 < Pr X (X w).
  Proof.
    rewrite /Pr (bigD1 w) //=; apply: Rplus_lt_le_0_compat; first exact: weight_positive.
    by apply: sum_ge0 => a _; apply: weight_ge0.
  Qed.

  Lemma mean_le f g : (forall w, f w <= g w) -> mean f <= mean g.
  Proof. by move=> le; apply: sum_le => w _; apply: Rmult_le_compat_l; [apply: weight_ge0|]. Qed.

  Lemma mean_eq f g : f =1 g -> mean f = mean g.
  Proof. by move=> same; apply: eq_bigr => w _; rewrite same. Qed.

  Lemma mean_const c : mean (fun=> c) = c.
  Proof. by rewrite /mean -big_distrl /= weight_total; ring. Qed.

  Lemma mean_sub f g : mean f - mean g = mean (fun w => f w - g w).
  Proof. by rewrite /mean -sum_sub; apply: eq_bigr => w _; ring. Qed.

  (* A function of X has no more entropy than X. *)
  Lemma H_monotone T U (X : Omega -> T) (Y : Omega -> U) : (forall a w, X a = X w -> Y a = Y w) -> H Y <= H X.
  Proof.
    move=> determines; apply: mean_le => w; apply/Ropp_le_contravar/lg_le; first exact: Pr_positive.
    by apply: sum_wider => [|a /eqP/determines ->]; [apply: weight_ge0|].
  Qed.

  Lemma H_same T U (X : Omega -> T) (Y : Omega -> U) : (forall a w, X a = X w <-> Y a = Y w) -> H X = H Y.
  Proof. by move=> same; apply: Rle_antisym; apply: H_monotone => a w /same. Qed.

  Lemma Hgiven_monotone T U V (X : Omega -> T) (Y : Omega -> U) (Z : Omega -> V) :
    (forall a w, X a = X w -> Y a = Y w) -> Hgiven Y Z <= Hgiven X Z.
  Proof.
    move=> determines; apply: Rplus_le_compat_r; apply: H_monotone => a w.
    by rewrite /joint => -[/determines -> ->].
  Qed.

  Lemma Hgiven_ge0 T U (X : Omega -> T) (Z : Omega -> U) : 0 <= Hgiven X Z.
  Proof. by apply/Rge_le/Rge_minus/Rle_ge; apply: H_monotone => a w []. Qed.

  Lemma Hgiven_determined T U (X : Omega -> T) (Z : Omega -> U) :
    (forall a w, Z a = Z w -> X a = X w) -> Hgiven X Z = 0.
  Proof.
    move=> determines; apply: Rminus_diag_eq; apply: H_same => a w; rewrite /joint.
    by split=> [[]|same] //; rewrite same (determines _ _ same).
  Qed.

  Lemma gibbs f : (forall w, 0 < f w) -> mean f <= 1 -> mean (fun w => lg (f w)) <= 0.
  Proof.
    move=> f0 small; apply: Rle_trans (mean_le (fun w => lg_below_tangent (f0 w))) _.
    have -> : mean (fun w => (f w - 1) * / ln 2) = (mean f - mean (fun=> 1)) * / ln 2.
      by rewrite mean_sub /mean big_distrl; apply: eq_bigr => w _ /=; ring.
    by rewrite mean_const; have := inverse_ln2_positive; nra.
  Qed.

  Lemma share_le1 T (X : Omega -> T) t : Pr X t * / Pr X t <= 1.
  Proof. by case: (Req_dec (Pr X t) 0) => [->|?]; [|rewrite Rinv_r //]; lra. Qed.

  (* q t z guesses the probability that X = t given Z = z, and -lg q is the length of its code word. *)
  Lemma coding T U (X : Omega -> T) (Z : Omega -> U) (values : seq T) (q : T -> U -> R) :
    uniq values -> (forall w, X w \in values) ->
    (forall t w, 0 <= q t (Z w)) -> (forall w, 0 < q (X w) (Z w)) ->
    (forall w, \big[Rplus/0]_(t <- values) q t (Z w) <= 1) ->
    Hgiven X Z <= mean (fun w => - lg (q (X w) (Z w))).
  Proof.
    move=> distinct covered q_ge0 q_positive q_total.
    pose g w := q (X w) (Z w) * / Pr (joint X Z) (joint X Z w).
    have g0 w : 0 < g w by apply/Rmult_lt_0_compat/Rinv_0_lt_compat/Pr_positive.
    apply: Rminus_le; rewrite /Hgiven !mean_sub (@mean_eq _ (fun w => lg (g w * Pr Z (Z w)))); last first.
      move=> w; have ? := Pr_positive Z w; have ? := Pr_positive (joint X Z) w.
      by rewrite !lg_mul ?lg_inv //; [ring | apply: Rinv_0_lt_compat].
    apply: gibbs => [w|]; first exact/Rmult_lt_0_compat/Pr_positive.
    have -> : mean (fun w => g w * Pr Z (Z w)) = mean (fun a => \rsum_(w | Z w == Z a) p w * g w).
      rewrite /mean; under eq_bigr do rewrite -Rmult_assoc /Pr big_distrr.
      rewrite (exchange_big_dep predT) //=; apply: eq_bigr => a _; rewrite big_distrr /=.
      by apply: eq_big => [w|w _]; [rewrite eq_sym | ring].
    rewrite -[X in _ <= X](mean_const 1); apply: mean_le => a; apply: Rle_trans (q_total a).
    rewrite (sum_by_value _ _ distinct covered); apply: sum_le => t _.
    rewrite (eq_bigr (fun w => p w * (q t (Z a) * / Pr (joint X Z) (t, Z a)))); last first.
      by move=> w /andP[/eqP <- /eqP <-].
    rewrite -big_distrl /= (eq_bigl (fun w => joint X Z w == (t, Z a))) => [|w]; last by rewrite andbC.
    by have := share_le1 (joint X Z) (t, Z a); have := q_ge0 t a; rewrite /Pr; nra.
  Qed.

  (* I(X; Y | Z) >= 0. *)
  Lemma conditioning T U V (X : Omega -> T) (Y : Omega -> U) (Z : Omega -> V) : Hgiven X (joint Y Z) <= Hgiven X Z.
  Proof.
    have covered w : X w \in undup (codom X) by rewrite mem_undup codom_f.
    have inverse w : 0 < / Pr Z (Z w) by apply/Rinv_0_lt_compat/Pr_positive.
    pose q t (yz : U * V) := Pr (joint X Z) (t, yz.2) * / Pr Z yz.2.
    apply: Rle_trans (coding (Z := joint Y Z) (q := q) (undup_uniq _) covered _ _ _) _ => [t w|w|w|].
    - by apply: Rmult_le_pos; [apply: Pr_ge0 | left; apply: inverse].
    - exact: Rmult_lt_0_compat (Pr_positive (joint X Z) w) (inverse w).
    - rewrite -big_distrl /=; apply: Rle_trans (share_le1 Z (Z w)); right; congr (_ * _).
      rewrite [RHS](sum_by_value _ _ (undup_uniq _) covered).
      by apply: eq_bigr => t _; apply: eq_bigl => a; rewrite andbC.
    - right; rewrite /Hgiven mean_sub; apply: mean_eq => w.
      rewrite /q /= lg_mul ?lg_inv; [rewrite /joint; ring | exact: Pr_positive | exact: (Pr_positive (joint X Z)) | by []].
  Qed.

  Lemma Hgiven_subadditive (I : Type) T U (X : I -> Omega -> T) (Z : Omega -> U) (s : seq I) :
    Hgiven (fun w => [seq X i w | i <- s]) Z <= \big[Rplus/0]_(i <- s) Hgiven (X i) Z.
  Proof.
    elim: s => [|i s]; first by rewrite big_nil Hgiven_determined //; lra.
    rewrite big_cons; set rest := fun w => _; have := conditioning (X i) rest Z; rewrite /Hgiven.
    suff -> : H (joint (fun w => [seq X j w | j <- i :: s]) Z) = H (joint (X i) (joint rest Z)) by lra.
    by apply: H_same => a w; rewrite /joint /rest /=; split=> -[-> -> ->].
  Qed.

  Lemma count_strings n c : \big[Rplus/0]_(t <- enum [finType of n.-tuple bool]) c = 2 ^ n * c.
  Proof. by rewrite big_enum /= sum_const card_tuple card_bool INR_expn. Qed.

  Lemma Hgiven_le_length n U (X : Omega -> n.-tuple bool) (Z : Omega -> U) : Hgiven X Z <= INR n.
  Proof.
    have size0 := two_power_positive n; have inverse := Rinv_0_lt_compat _ size0.
    apply: Rle_trans (coding (Z := Z) (q := fun _ _ => / 2 ^ n) (enum_uniq _) (fun w => mem_enum predT (X w)) _ _ _) _ => //.
    - by move=> *; left.
    - by move=> _; rewrite count_strings Rinv_r; lra.
    - by rewrite mean_const lg_inv // lg_two_power; lra.
  Qed.

  (* The code spends one bit on whether the guess is right, and n more if it is not. *)
  Lemma fano n U (X : Omega -> n.-tuple bool) (Z : Omega -> U) (guess : U -> n.-tuple bool) :
    Hgiven X Z <= 1 + (\rsum_(w | guess (Z w) != X w) p w) * INR n.
  Proof.
    pose q t z := / 2 ^ (if guess z == t then 1 else n.+1)%N.
    have q0 t z : 0 < q t z by apply/Rinv_0_lt_compat/two_power_positive.
    apply: Rle_trans (coding (Z := Z) (q := q) (enum_uniq _) (fun w => mem_enum predT (X w)) _ _ _) _ => // [t w|w|].
    - by left.
    - have size0 := two_power_positive n.
      rewrite (bigD1_seq (guess (Z w))) ?mem_enum ?enum_uniq //= {1}/q eqxx (eq_bigr (fun=> / 2 ^ n.+1)); last first.
        by move=> t; rewrite /q eq_sym => /negbTE ->.
      have -> : 1 = / 2 ^ 1 + 2 ^ n * / 2 ^ n.+1 by rewrite /=; field; lra.
      apply: Rplus_le_compat_l; rewrite -count_strings.
      by apply: sum_wider => // _; left; apply/Rinv_0_lt_compat/two_power_positive.
    - right; rewrite -[X in X + _](weight_total Omega) big_distrl [X in _ + X]big_mkcond -big_split /=.
      apply: eq_bigr => w _; rewrite /q lg_inv ?lg_two_power; last exact: two_power_positive.
      by case: (_ == _); rewrite S_INR /=; ring.
  Qed.
End Entropy.
