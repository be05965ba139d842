(* Section 3: A_4 from the complement's A_4. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [corollary-2] Corollary 2, (9). *)
Definition corollary_2 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = (A 4 D')%:R + offset k (factors D).

(** [theorem-2] Theorem 2, (10). *)
Definition theorem_2 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= offset k (factors D).
