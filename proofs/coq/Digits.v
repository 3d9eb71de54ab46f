(* The queries of Tian, Sun and Chen, for L + 1 databases. The user draws a digit mod L + 1 for each message. Database n
   gets those, but for the wanted message the digit that makes them all sum to n. *)
From mathcomp Require Import all_ssreflect ssralg zmodp.
Import GRing.Theory.
Set Implicit Arguments.
Unset Strict Implicit.

Section Digits.
  Variables K L : nat.
  Notation digit := 'I_L.+1.
  Notation word := {ffun 'I_K -> digit}.
  Local Open Scope ring_scope.

  Definition others (k : 'I_K) (r : word) : digit := \sum_(i | i != k) r i.
  Definition with_digit (k : 'I_K) (d : digit) (r : word) : word := [ffun i => if i == k then d else r i].
  Definition digits k r (n : digit) := with_digit k (n - others k r) r.
  Definition zeros : word := [ffun=> ord0].

  (* The database whose wanted digit is d. *)
  Definition database_for k r (d : digit) : digit := d + others k r.

  Lemma digits_for k r d : digits k r (database_for k r d) = with_digit k d r.
  Proof. by rewrite /digits addrK. Qed.

  Definition shift (k : 'I_K) (d : digit) (r : word) : word := [ffun i => r i + (if i == k then d else 0)].
  Definition total (r : word) : digit := \sum_i r i.

  Lemma total_shift k d r : total (shift k d r) = total r + d.
  Proof. by rewrite /total; under eq_bigr do rewrite ffunE; rewrite big_split /= -big_mkcond big_pred1_eq. Qed.

  Lemma digits_shift k r n : digits k r n = shift k (n - total r) r.
  Proof.
    apply/ffunP => i; rewrite !ffunE; case: eqP => [->|_]; last by rewrite addr0.
    by rewrite /total (bigD1 k) //= opprD addrCA addNKr.
  Qed.

  (* The choice with which want k' sends database n what want k sends with r. *)
  Definition twin k k' n r := shift k' (- (n - total r)) (shift k (n - total r) r).

  Lemma total_twin k k' n r : total (twin k k' n r) = total r.
  Proof. by rewrite !total_shift addrK. Qed.

  Lemma shiftK k d r : shift k d (shift k (- d) r) = r.
  Proof. by apply/ffunP => i; rewrite !ffunE; case: eqP; rewrite ?addrNK ?addr0. Qed.

  Lemma digits_twin k k' n r : digits k' (twin k k' n r) n = digits k r n.
  Proof. by rewrite !digits_shift total_twin shiftK. Qed.

  Lemma twin_injective k k' n : injective (twin k k' n).
  Proof.
    apply: (can_inj (g := twin k' k n)) => r; rewrite {1}/twin total_twin shiftK.
    by rewrite -[X in shift k X r]opprK shiftK.
  Qed.

  Lemma asks_nothing k r n : (digits k r n == zeros) = (n == ord0) && (r \in [seq with_digit k d zeros | d : digit]).
  Proof.
    apply/eqP/andP => [/ffunP zero|[/eqP -> /imageP [d _ ->]]].
    - have rest i : i != k -> r i = 0 by have := zero i; rewrite !ffunE => /[swap] /negbTE ->.
      split; first by have := zero k; rewrite !ffunE eqxx /others big1 // subr0 => ->.
      by apply/imageP; exists (r k) => //; apply/ffunP => i; rewrite !ffunE; case: eqVneq => [->|/rest].
    - apply/ffunP => i; rewrite !ffunE; case: eqP => // _.
      by rewrite /others big1 ?subr0 // => j /negbTE other; rewrite !ffunE other.
  Qed.

  Lemma count_silent k : #|[seq with_digit k d zeros | d : digit]| = L.+1.
  Proof. by rewrite card_image ?card_ord // => d e /ffunP /(_ k); rewrite !ffunE eqxx. Qed.
End Digits.

(* The same on plain numbers, on which Coq can compute. *)
Definition plain_digit (N K k n : nat) (r : nat -> nat) (i : nat) :=
  if i == k then (n + (N - sumn [seq r j | j <- iota 0 K & j != k] %% N)) %% N else r i.

Lemma plain_digit_agrees K L (k : 'I_K) (r : {ffun 'I_K -> 'I_L.+1}) n (plain : nat -> nat) :
  (forall i : 'I_K, plain i = r i) -> forall i, digits k r n i = plain_digit L.+1 K k n plain i :> nat.
Proof.
  move=> same i; rewrite ffunE /plain_digit -[i == k]val_eqE /=; case: ifP => //= _; rewrite modnDmr.
  congr ((_ + (_ - _)) %% _); rewrite sumnE big_map big_filter -[K in iota 0 K]subn0 big_mkord.
  apply: (big_ind2 (fun (a : 'I_L.+1) b => a = b %% L.+1 :> nat)) => //= [a b c d -> ->|j _]; first exact: modnDm.
  by rewrite same modn_small.
Qed.

(* For each want, each choice and each database, the digits that are sent. The choice's own digit for the wanted message
   is never used, and is 0 here. *)
Definition tables (N K : nat) : seq (seq (seq (seq nat))) :=
  let choices k := foldr (fun i rest => [seq d :: r | d <- iota 0 (if i == k then 1 else N), r <- rest]) [:: [::]] (iota 0 K) in
  mkseq (fun k => [seq mkseq (fun n => mkseq (plain_digit N K k n (nth 0 r)) K) N | r <- choices k]) K.
