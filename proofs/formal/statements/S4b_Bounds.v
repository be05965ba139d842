(* Section 4: the two bounds. They hold without the paper's condition on n. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-5] Theorem 5, (22). *)
Definition theorem_5 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= LB k (factors D).

(** [theorem-6] Theorem 6. *)
Definition theorem_6 : Prop := forall k (D : design k), (2 <= k)%N -> even D ->
  (A 4 D)%:R >= theorem_6_bound k (factors D).
