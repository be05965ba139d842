(* Section 4: the two bounds. They hold without the paper's condition on n. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-5] Theorem 5, (22). *)
Definition theorem_5 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= LB k (factors D).

(** [theorem-6] Theorem 6. *)
Definition theorem_6 : Prop := forall k (D : design k), (2 <= k)%N -> even D ->
  (A 4 D)%:R >= theorem_6_bound k (factors D).

(** [theorem-6, related] Its two branches are equal, so Theorem 6 never improves on Theorem 5. *)
Definition theorem_6_never_improves : Prop := forall k (n : rat), (2 <= k)%N -> theorem_6_bound k n = LB k n.
