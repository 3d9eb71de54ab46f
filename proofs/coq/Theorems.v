(* Theorem 1, for every N and K, as Statement.v states it. *)
From PIR Require Import Statement.
From PIR Require Achievability Converse.

Theorem no_scheme_downloads_less : converse.
Proof. exact: Converse.converse_holds. Qed.

Theorem some_scheme_downloads_that : achievability.
Proof. exact: Achievability.achievability_holds. Qed.

Theorem errors_hardly_help : converse_with_errors.
Proof. exact: Converse.converse_with_errors_holds. Qed.
