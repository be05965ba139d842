(* Section 3: A_4 from the complement's A_4. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [equation-8] (8), with the constants of Theorem 1 as printed. *)
Definition equation_8 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = (A 4 D')%:R + C k (factors D) 4 + C2 k (factors D) 4 0 + gamma k 3 + gamma k 4
               + (1 + printed_alpha k 2) * binom (H k - factors D) 2.

(** [equation-8, related] Theorem 1 is right as printed for u = 2. *)
Definition theorem_1_at_2 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = printed_7 k (factors D) (fun i => A i D') 2.

(** [corollary-2] Corollary 2, (9). *)
Definition corollary_2 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = (A 4 D')%:R + offset k (factors D).

(** [theorem-2] Theorem 2, (10). *)
Definition theorem_2 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= offset k (factors D).
