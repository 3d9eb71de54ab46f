(* The problem of Sun and Jafar's "The Capacity of Private Information Retrieval", and what Theorem 1 says of it.
   Theorems.v proves the three propositions at the end. To judge what is proved, read only this file.

   'I_N is the numbers below N, L.-tuple bool the strings of L bits, and INR turns a natural number into a real. *)
From Coq Require Export Reals.
From mathcomp Require Export all_ssreflect.
Open Scope R_scope.

Notation "\rsum_ ( i | P ) F" := (\big[Rplus/0]_(i | P%B) F) (at level 41, F at level 41, i at level 50).
Notation "\rsum_ i F" := (\big[Rplus/0]_i F) (at level 41, F at level 41, i at level 0).

(* K messages of L bits. Every database holds them all. *)
Definition messages (K L : nat) : finType := [finType of {ffun 'I_K -> L.-tuple bool}].

Record scheme (N K L : nat) := {
  (* The user's private random choice, made without seeing the messages. *)
  coin : finType;
  chance : coin -> R;
  chance_not_negative : forall r, 0 <= chance r;
  chance_total : \rsum_r chance r = 1;

  (* To get message k with the choice r, the user sends (query k r n) to database n. *)
  question : eqType;
  query : 'I_K -> coin -> 'I_N -> question;

  (* An answer is any function of the query and the messages. Its length depends on the query alone. *)
  answer_length : 'I_N -> question -> nat;
  answer : forall n q, messages K L -> (answer_length n q).-tuple bool;

  decode : 'I_K -> coin -> seq (seq bool) -> L.-tuple bool
}.
Arguments coin {N K L}.
Arguments chance {N K L}.
Arguments question {N K L}.
Arguments query {N K L}.
Arguments answer_length {N K L}.
Arguments answer {N K L}.
Arguments decode {N K L}.

Section Properties.
  Context {N K L : nat} (S : scheme N K L).

  Definition answers k r w : seq (seq bool) := [seq tval (answer S n (query S k r n) w) | n <- enum 'I_N].

  (* Each database receives each query with the same probability, whichever message is wanted. *)
  Definition private := forall n q k k',
    \rsum_(r | query S k r n == q) chance S r = \rsum_(r | query S k' r n == q) chance S r.

  Definition correct := forall k r w, 0 < chance S r -> decode S k r (answers k r w) = w k.

  (* The probability of a wrong result, for independent and uniform messages. *)
  Definition error k :=
    \rsum_r chance S r * (\rsum_(w | decode S k r (answers k r w) != w k) / INR #|messages K L|).

  (* The expected number of bits. *)
  Definition download k := \rsum_r chance S r * \rsum_n INR (answer_length S n (query S k r n)).
End Properties.

(* 1 + 1/N + ... + 1/N^(K-1), which is one over the capacity. *)
Definition cost (N K : nat) := \big[Rplus/0]_(i < K) (/ INR N) ^ i.

Definition converse := forall N K L (S : scheme N K L), (1 <= N)%N -> private S -> correct S ->
  forall k, INR L * cost N K <= download S k.

Definition achievability := forall N K, (1 <= N)%N -> (1 <= K)%N ->
  exists L (S : scheme N K L), (1 <= L)%N /\ private S /\ correct S /\ forall k, download S k = INR L * cost N K.

Definition converse_with_errors := forall N K L (S : scheme N K L) epsilon, (1 <= N)%N -> private S ->
  (forall k, error S k <= epsilon) -> forall k, (INR L * (1 - epsilon) - 1) * cost N K <= download S k.
