(* Appendix: blocked designs and their residual designs. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Blocking.
Local Open Scope ring_scope.

(** [theorem-7, counterexample] For the half fraction I = 1234 in two blocks, Theorem 7, (24), as printed gives 1
    for a count of 0. B is the block columns. *)
Definition theorem_7_counterexample : Prop :=
  let k := 3%N in let r := 1%N in let i := 3%N in
  let D := yates k [:: 2; 3; 4; 5]%N in let B := yates k [:: 1]%N in
  (0 < r < k)%N /\ block_columns r B /\ 0 \notin D /\ D :&: B = set0 /\ rank D = k /\ (3 <= i <= #|D|)%N /\
  (A i D)%:R <> printed_24 k (factors D) r (fun s => A s (residual D B)) (fun s => block_words s (residual D B) B) i.

(** [theorem-7, counterexample] The fault is not confined to two blocks. For the same fraction in four, (24) gives 2. *)
Definition theorem_7_four_blocks_counterexample : Prop :=
  let k := 3%N in let r := 2%N in let i := 3%N in
  let D := yates k [:: 4; 5; 6; 7]%N in let B := yates k [:: 1; 2; 3]%N in
  (0 < r < k)%N /\ block_columns r B /\ 0 \notin D /\ D :&: B = set0 /\ rank D = k /\ (3 <= i <= #|D|)%N /\
  (A i D)%:R <> printed_24 k (factors D) r (fun s => A s (residual D B)) (fun s => block_words s (residual D B) B) i.

(** [theorem-7, corrected] Repaired, it holds for every i, and whatever the rank of D. *)
Definition theorem_7_repaired : Prop := forall k r (D B : design k) i,
  (0 < r < k)%N -> block_columns r B -> 0 \notin D -> D :&: B = set0 ->
  (A i D)%:R = repaired_24 k (factors D) r (fun s => A s (residual D B)) (fun s => block_words s (residual D B) B) i.

(** [equation-25] (25), for s = 2l. The block columns are what D and D' leave, and the residual design is D'. *)
Definition equation_25_even : Prop := forall k (D D' : design k) l, complementary D D' ->
  (block_words (2 * l) D' (residual D D'))%:R = binom (H k - factors D) (2 * l) - (A (2 * l) D')%:R.

(** [equation-25] (25), for s = 2l + 1. *)
Definition equation_25_odd : Prop := forall k (D D' : design k) l, complementary D D' ->
  block_words (2 * l + 1) D' (residual D D') = 0%N.
