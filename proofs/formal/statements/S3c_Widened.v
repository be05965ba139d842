(* Not in the paper: equation (12) for more numbers of factors than Theorem 3 covers. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas S0_Tables.
Local Open Scope ring_scope.

(** [theorem-3-widened] If the complement is no longer than our Sidon set, (12) is the least A_4 of an even
    design: some design has it, and none has less. *)
Definition theorem_3_widened : Prop := forall k length (n : nat), (k, length) \in sidon_lengths ->
  H k - length%:R <= n%:R <= H k ->
  exists D : design k, #|D| = n /\ even D /\ (A 4 D)%:R = offset k n%:R /\
    forall D1 : design k, #|D1| = n -> even D1 -> (A 4 D <= A 4 D1)%N.
