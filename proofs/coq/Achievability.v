(* Schemes that meet the bound: that of Tian, Sun and Chen, and for one database the download of everything. *)
From PIR Require Import Digits Sums.
Set Implicit Arguments.
Unset Strict Implicit.

Section TianSunChen.
  Variables K L : nat.
  Notation word := [finType of {ffun 'I_K -> 'I_L.+1}].

  (* Digit d names a message's d-th bit, and 0 names none. The answer is the sum of the named bits. *)
  Definition named_sum (q : word) (w : messages K L) := \big[addb/false]_i nth false (false :: w i) (q i).
  Definition bits_asked (q : word) : nat := q != zeros K L.

  Definition recover (k : 'I_K) r (received : seq (seq bool)) :=
    let bit d := head false (nth [::] received (database_for k r d)) in
    [tuple bit (lift ord0 j) (+) bit ord0 | j < L].

  Lemma count_words : INR #|word| = INR L.+1 ^ K.
  Proof. by rewrite card_ffun !card_ord INR_expn. Qed.

  Lemma words_positive : 0 < INR #|word|.
  Proof. by rewrite count_words; apply/pow_lt/INR_positive. Qed.

  Lemma word_chance (r : word) : 0 <= / INR #|word|.
  Proof. by left; apply/Rinv_0_lt_compat/words_positive. Qed.

  Lemma word_total : \big[Rplus/0]_(r : word) / INR #|word| = 1.
  Proof. by rewrite sum_const Rinv_r //; apply/Rgt_not_eq/words_positive. Qed.

  Definition tian_sun_chen : scheme L.+1 K L := {|
    chance_not_negative := word_chance;
    chance_total := word_total;
    query := @digits K L;
    answer n q w := [tuple of nseq (bits_asked q) (named_sum q w)];
    decode := recover |}.

  Lemma tian_sun_chen_private : private tian_sun_chen.
  Proof.
    move=> n q k k' /=; rewrite [RHS](reindex_inj (@twin_injective K L k k' n)).
    by apply: eq_bigl => r; rewrite digits_twin.
  Qed.

  Lemma received_bit k r w (n : 'I_L.+1) :
    head false (nth [::] (answers tian_sun_chen k r w) n) = named_sum (digits k r n) w.
  Proof.
    rewrite (nth_map ord0) ?size_enum_ord // nth_ord_enum /= /bits_asked; case: eqP => //= ->.
    by rewrite /named_sum big1 // => i _; rewrite ffunE.
  Qed.

  Lemma tian_sun_chen_correct : correct tian_sun_chen.
  Proof.
    move=> k r w _; apply: eq_from_tnth => j; rewrite tnth_mktuple !received_bit !digits_for.
    have split_off d : named_sum (with_digit k d r) w =
        nth false (false :: w k) d (+) \big[addb/false]_(i | i != k) nth false (false :: w i) (r i).
      rewrite /named_sum (bigD1 k) //= ffunE eqxx; congr addb.
      by apply: eq_bigr => i /negbTE other; rewrite ffunE other.
    by rewrite !split_off addFb addbK (tnth_nth false).
  Qed.

  Lemma geometric m : INR L * cost L.+1 m = INR L.+1 - INR L.+1 * / INR L.+1 ^ m.
  Proof.
    have N0 := INR_positive (ltn0Sn L); elim: m => [|m IH]; first by rewrite cost_zero pow_O; field.
    rewrite cost_succ Rmult_plus_distr_l -Rmult_assoc (Rmult_comm _ (/ _)) Rmult_assoc IH -tech_pow_Rmult.
    by have := pow_lt _ m N0; move: N0; rewrite S_INR => *; field; lra.
  Qed.

  (* Every database sends one bit, but the first is silent for L + 1 of the choices. *)
  Lemma tian_sun_chen_download k : download tian_sun_chen k = INR L * cost L.+1 K.
  Proof.
    pose silent := [seq with_digit k d (zeros K L) | d : 'I_L.+1].
    have bits r : \rsum_n INR (bits_asked (digits k r n)) = INR L.+1 - (if r \in silent then 1 else 0).
      rewrite big_ord_recl (eq_bigr (fun=> 1)) => [|n _]; last by rewrite /bits_asked asks_nothing.
      by rewrite sum_const card_ord /bits_asked asks_nothing S_INR /=; case: (_ \in _) => /=; ring.
    rewrite /download -big_distrr (eq_bigr _ (fun r _ => bits r)) sum_sub -big_mkcond !sum_const.
    rewrite (count_silent L k) geometric -count_words; have := words_positive.
    by move: (INR L.+1) => size /=; set words := INR _ => ?; field; lra.
  Qed.
End TianSunChen.

Section Everything.
  Variable K : nat.

  Lemma certain : \big[Rplus/0]_(r : unit) 1 = 1.
  Proof. by rewrite (big_pred1 tt) // => -[]. Qed.

  Definition everything : scheme 1 K 1 := {|
    chance_not_negative _ := Rle_0_1;
    chance_total := certain;
    query _ _ _ := tt;
    answer _ _ w := [tuple thead (w k) | k < K];
    decode k _ received := [tuple nth false (head [::] received) k] |}.

  Lemma everything_correct : correct everything.
  Proof.
    move=> k r w _; rewrite /answers enum_ordSl; apply: eq_from_tnth => j; rewrite (ord1 j).
    by rewrite [LHS](tnth_nth false) /= (nth_map k) ?size_enum_ord // nth_ord_enum.
  Qed.

  Lemma everything_download k : download everything k = INR 1 * cost 1 K.
  Proof.
    rewrite /download /= big_ord_recl big_ord0 -big_distrl /= certain /cost (eq_bigr (fun=> 1)) => [|i _]; last by rewrite Rinv_1 pow1.
    by rewrite sum_const card_ord; ring.
  Qed.
End Everything.

Lemma achievability_holds : achievability.
Proof.
  move=> [|[|L]] // K _ _.
  - by exists 1%N, (everything K); do !split; [apply: everything_correct | apply: everything_download].
  - exists L.+1, (tian_sun_chen K L.+1).
    by do !split; [apply: tian_sun_chen_private | apply: tian_sun_chen_correct | apply: tian_sun_chen_download].
Qed.
