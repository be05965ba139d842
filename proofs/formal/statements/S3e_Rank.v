(* Section 3: the rank of a set with the fewest dependent quadruples, which are its words of length 4. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Fewest.
Local Open Scope ring_scope.

(** [theorem-4, counterexample] Three points on a line have no dependent quadruple, and rank 2, not 3. *)
Definition theorem_4_counterexample : Prop :=
  let k := 3%N in let D := yates k [:: 1; 2; 3]%N in
  0 \notin D /\ fewest_words 4 D /\ rank D <> minn #|D| k.

(** [theorem-4, counterexample] It fails among even sets too, where the paper applies it: I = 123456 in 64 runs has no
    dependent quadruple, and rank 5, not 6. *)
Definition theorem_4_even_counterexample : Prop :=
  let k := 6%N in let D := yates k [:: 1; 2; 4; 8; 16; 31]%N in
  even D /\ fewest_words_among_even 4 D /\ rank D <> minn #|D| k.

(** [theorem-4, corrected] Theorem 4 holds if the fewest number is positive. *)
Definition theorem_4_repaired : Prop := forall k (D : design k),
  0 \notin D -> fewest_words 4 D -> (0 < A 4 D)%N -> rank D = k.

(** [theorem-4, corrected] The same among even sets. *)
Definition theorem_4_even_repaired : Prop := forall k (D : design k),
  even D -> fewest_words_among_even 4 D -> (0 < A 4 D)%N -> rank D = k.

(** [maximum-rank] What the paper concludes from Theorem 4 holds at every size. *)
Definition maximum_rank : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  minimum_aberration_among_even D -> rank D' = minn #|D'| k.
