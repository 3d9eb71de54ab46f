(* The converse, by the paper's Lemmas 5 and 6. The user's choice is independent of the messages, so entropies are taken
   over the messages for each choice, and then averaged. *)
From PIR Require Import Entropy.
Set Implicit Arguments.
Unset Strict Implicit.

Section Messages.
  Variables K L : nat.

  Lemma count_messages : INR #|messages K L| = 2 ^ (L * K).
  Proof. by rewrite card_ffun card_tuple card_bool card_ord -expnM INR_expn. Qed.

  Lemma uniform_positive (w : messages K L) : 0 < / INR #|messages K L|.
  Proof. by rewrite count_messages; apply/Rinv_0_lt_compat/two_power_positive. Qed.

  Lemma uniform_total : \big[Rplus/0]_(w : messages K L) / INR #|messages K L| = 1.
  Proof. by rewrite sum_const Rinv_r // count_messages; have := two_power_positive (L * K); lra. Qed.

  Definition uniform := Build_space uniform_positive uniform_total.

  Definition message (k : 'I_K) (w : uniform) := (w : messages K L) k.
  Definition first (j : nat) (w : uniform) := [ffun k : 'I_K => if (k < j)%N then Some (message k w) else None].

  Lemma first_succ (k : 'I_K) a w : first k.+1 a = first k.+1 w <-> message k a = message k w /\ first k a = first k w.
  Proof.
    split=> [/ffunP same|[last /ffunP same]].
    - split; first by have := same k; rewrite !ffunE ltnSn => -[].
      by apply/ffunP => i; have := same i; rewrite !ffunE ltnS; case: (ltngtP i k).
    - apply/ffunP => i; have := same i; rewrite !ffunE ltnS.
      by case: (ltngtP i k) => // /val_inj ->; rewrite last.
  Qed.

  Lemma H_first_grows j m : (j + m <= K)%N -> H (first (j + m)) <= H (first j) + INR m * INR L.
  Proof.
    elim: m => [|m IH]; first by rewrite addn0 /=; lra.
    rewrite addnS S_INR => below; have := IH (ltnW below); pose k := Ordinal below.
    have := Hgiven_le_length (message k) (first k); rewrite /Hgiven (@H_same _ _ _ _ (first k.+1)) /=; first lra.
    by move=> a w; rewrite (first_succ k) /joint; split=> -[-> ->].
  Qed.

  Lemma H_first_none : H (first 0) = 0.
  Proof.
    rewrite -[RHS](mean_const uniform); apply: mean_eq => w.
    rewrite /Pr (eq_bigl predT) ?weight_total ?lg_one; first lra.
    by move=> a; apply/eqP/ffunP => k; rewrite !ffunE.
  Qed.

  Lemma H_first_all : H (first K) = INR K * INR L.
  Proof.
    rewrite -[RHS](mean_const uniform); apply: mean_eq => w; rewrite /Pr (big_pred1 w) /=.
      by rewrite count_messages lg_inv ?lg_two_power ?mult_INR; [ring | apply: two_power_positive].
    move=> a; apply/eqP/eqP => [/ffunP same|-> //]; apply/ffunP => k.
    by have := same k; rewrite !ffunE ltn_ord => -[].
  Qed.

  Lemma H_first j : (j <= K)%N -> H (first j) = INR j * INR L.
  Proof.
    move=> within; have := @H_first_grows 0 j within; have := @H_first_grows j (K - j).
    rewrite subnKC // add0n H_first_none H_first_all minus_INR; last exact/leP.
    by move=> /(_ (leqnn _)); lra.
  Qed.
End Messages.

Section Converse.
  Variables (N K L : nat) (S : scheme N K L).
  Hypothesis some_database : (1 <= N)%N.
  Hypothesis is_private : private S.
  Notation W := (uniform K L).

  Definition expect (f : coin S -> R) := \rsum_r chance S r * f r.

  Lemma expect_le f g : (forall r, 0 < chance S r -> f r <= g r) -> expect f <= expect g.
  Proof.
    move=> le; apply: sum_le => r _; case: (chance_not_negative _ _ _ S r) => [positive|<-]; last lra.
    by have := le r positive; nra.
  Qed.

  Lemma expect_const c : expect (fun=> c) = c.
  Proof. by rewrite /expect -big_distrl /= chance_total; ring. Qed.

  Lemma expect_add f g : expect f + expect g = expect (fun r => f r + g r).
  Proof. by rewrite /expect -big_split; apply: eq_bigr => r _ /=; ring. Qed.

  Lemma expect_scale c f : c * expect f = expect (fun r => c * f r).
  Proof. by rewrite /expect big_distrr; apply: eq_bigr => r _ /=; ring. Qed.

  (* The one use of privacy: what each database's query determines has the same mean for every want. *)
  Lemma switch_want (f : 'I_N -> question S -> R) k k' :
    expect (fun r => \rsum_n f n (query S k r n)) = expect (fun r => \rsum_n f n (query S k' r n)).
  Proof.
    rewrite /expect; under eq_bigr do rewrite big_distrr; under [RHS]eq_bigr do rewrite big_distrr.
    rewrite exchange_big [RHS]exchange_big; apply: eq_bigr => n _ /=.
    pose values := undup [seq query S want r n | want <- enum 'I_K, r <- enum (coin S)].
    have covered want r : query S want r n \in values.
      by rewrite mem_undup; apply/allpairsP; exists (want, r); rewrite !mem_enum.
    rewrite (sum_by_value _ _ (undup_uniq _) (covered k)) (sum_by_value _ _ (undup_uniq _) (covered k')).
    apply: eq_bigr => q _ /=; under eq_bigr => r /eqP -> do []; under [RHS]eq_bigr => r /eqP -> do [].
    by rewrite -!big_distrl /= (is_private n q k k').
  Qed.

  Definition all_answers k r (w : W) := answers S k r w.
  Definition one_answer n q (w : W) := tval (answer S n q w).

  (* What the answers for want k hold beyond the first j messages. For j = k + 1 this is the paper's interference. *)
  Definition beyond k j := expect (fun r => Hgiven (all_answers k r) (first j)).

  (* What they leave unknown of the wanted message. *)
  Definition doubt k := expect (fun r => Hgiven (message k) (all_answers k r)).

  Lemma answers_apart k r j :
    Hgiven (all_answers k r) (first j) <= \rsum_n Hgiven (one_answer n (query S k r n)) (first j).
  Proof. by rewrite -big_enum; apply: (Hgiven_subadditive (fun n => one_answer n (query S k r n))). Qed.

  Lemma within_download k : beyond k 0 <= download S k.
  Proof.
    apply: expect_le => r _; apply: Rle_trans (answers_apart k r 0) _; apply: sum_le => n _.
    apply: Rle_trans (Hgiven_le_length (Omega := W) (answer S n (query S k r n)) (first 0)).
    by apply: Hgiven_monotone => a w; rewrite /one_answer => ->.
  Qed.

  Lemma decoding (k : 'I_K) : INR L + beyond k k.+1 <= beyond k k + doubt k.
  Proof.
    rewrite -[INR L]expect_const !expect_add; apply: expect_le => r _.
    have := conditioning (message k) (first k) (all_answers k r); rewrite /Hgiven !H_first ?S_INR //; last exact: ltnW.
    rewrite (@H_same _ _ _ (joint (first k) _) (joint (all_answers k r) (first k))); last first.
      by move=> a w; rewrite /joint; split=> -[-> ->].
    rewrite (@H_same _ _ _ (joint _ (joint _ _)) (joint (all_answers k r) (first k.+1))); first lra.
    move=> a w; rewrite /joint; split=> [[own earlier ->]|[-> /first_succ [-> ->]]] //.
    by congr pair; apply/first_succ.
  Qed.

  Lemma next_want k k' j : beyond k' j <= INR N * beyond k j.
  Proof.
    apply: Rle_trans (expect_le (fun r _ => answers_apart k' r j)) _.
    rewrite (switch_want (fun n q => Hgiven (one_answer n q) (first j)) k' k) expect_scale.
    apply: expect_le => r _; rewrite -[N in INR N]card_ord -sum_const; apply: sum_le => n _.
    by apply: Hgiven_monotone => a w /eq_in_map; apply; rewrite mem_enum.
  Qed.

  Variable delta : R.
  Hypothesis small_doubt : forall k, doubt k <= delta.

  Lemma lemma_5 (k : 'I_K) : k = 0%N :> nat -> beyond k 1 <= download S k - (INR L - delta).
  Proof. by move=> k0; have := decoding k; have := within_download k; have := small_doubt k; rewrite k0; lra. Qed.

  Lemma lemma_6 (k k' : 'I_K) : k' = k.+1 :> nat -> beyond k' k'.+1 + (INR L - delta) <= INR N * beyond k k.+1.
  Proof. by move=> <-; have := decoding k'; have := next_want k k' k'; have := small_doubt k'; lra. Qed.

  Lemma interference m (k : 'I_K) : (k.+1 + m = K)%N -> (INR L - delta) * (/ INR N * cost N m) <= beyond k k.+1.
  Proof.
    have N0 := INR_positive some_database; elim: m k => [|m IH] k total.
      by rewrite cost_zero !Rmult_0_r -{1}(expect_const 0); apply: expect_le => r _; apply: Hgiven_ge0.
    have below : (k.+1 < K)%N by rewrite -[X in (_ < X)%N]total addnS ltnS leq_addr.
    have := @lemma_6 k (Ordinal below) erefl; have := IH (Ordinal below); rewrite addSnnS => /(_ total) later step.
    apply: (Rmult_le_reg_l _ _ _ N0); apply: Rle_trans step; rewrite cost_succ.
    by apply: Rle_trans (Rplus_le_compat_r _ _ _ later); right; field; lra.
  Qed.

  Lemma download_bound k : (INR L - delta) * cost N K <= download S k.
  Proof.
    have some_message : (0 < K)%N by apply: leq_ltn_trans (ltn_ord k).
    pose k0 := Ordinal some_message.
    have -> : download S k = download S k0 by apply: (switch_want (fun n q => INR (answer_length S n q))).
    have := @lemma_5 k0 erefl; have := @interference K.-1 k0 (prednK some_message).
    by have := cost_succ N K.-1; rewrite prednK // => -> /=; lra.
  Qed.
End Converse.

Lemma converse_holds : converse.
Proof.
  move=> N K L S some_database is_private is_correct k; rewrite -[INR L]Rminus_0_r.
  apply: download_bound => // want; rewrite -(expect_const S 0); apply: expect_le => r possible.
  rewrite Hgiven_determined; first lra.
  by move=> a w; rewrite /message /all_answers -!(is_correct want r _ possible) => ->.
Qed.

Lemma converse_with_errors_holds : converse_with_errors.
Proof.
  move=> N K L S epsilon some_database is_private seldom_wrong k.
  have -> : INR L * (1 - epsilon) - 1 = INR L - (1 + INR L * epsilon) by ring.
  apply: download_bound => // want.
  apply: (Rle_trans _ (1 + INR L * error S want)); last by have := seldom_wrong want; have := pos_INR L; nra.
  rewrite -[1](expect_const S) [INR L * _]expect_scale expect_add; apply: expect_le => r _; rewrite Rmult_comm.
  exact: (fano (message want) (all_answers want r) (decode S want r)).
Qed.
