(* Section 5: the complements of some minimum aberration even designs. The section's title speaks of even designs, so
   the comparison is among those until the last three statements. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Isomorphism S0_Families.
Local Open Scope ring_scope.

(** [family-independent] An even design whose complement is at most k independent columns has minimum aberration. *)
Definition family_independent : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (#|D'| <= k)%N -> independent D' -> minimum_aberration_among_even D.

(** [family-independent, related] There is such a design for every size j of the complement. *)
Definition family_independent_exists : Prop := forall k j, (2 <= k)%N -> (j <= k)%N ->
  exists D D' : design k, complementary D D' /\ #|D'| = j /\ independent D'.

(** [family-k1] With k + 1 factors, the best complement is the half fraction of the highest even resolution. *)
Definition family_k1 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' -> #|D'| = (k + 1)%N ->
  minimum_aberration_among_even D <-> half_fraction D' (if odd #|D'| then #|D'| - 1 else #|D'|)%N.

(** [family-k1, related] There is such a design from 8 runs on. *)
Definition family_k1_exists : Prop := forall k, (3 <= k)%N -> exists D D' : design k,
  complementary D D' /\ #|D'| = (k + 1)%N /\ half_fraction D' (if odd #|D'| then #|D'| - 1 else #|D'|)%N.

(** [family-k2] Any k independent columns, with c and d, are the k + 2 columns of the best complement. *)
Definition family_k2 : Prop := forall k q r b (D' : design k), (4 <= k)%N -> k = (3 * q + r)%N -> (r < 3)%N ->
  #|points b 1 k| = k -> independent (points b 1 k) -> D' = k2_design b q r ->
  #|D'| = (k + 2)%N /\ complement_of_best D'.

(** [family-k2, related] There are such columns. *)
Definition family_k2_exists : Prop := forall k,
  exists b : nat -> column k, #|points b 1 k| = k /\ independent (points b 1 k).

(** [family-k3, counterexample] The printed design of k + 3 factors for 32 runs is not the best complement. *)
Definition family_k3_counterexample : Prop :=
  let k := 5%N in let q := 1%N in let r := 1%N in let D' := yates k [:: 1; 2; 4; 7; 8; 14; 13; 16]%N in
  let block := yates_blocks k [:: 1; 2; 4; 7; 8; 14; 13; 16]%N [:: 1; 2; 3; 4; 5; 6; 7; 0]%N in
  (4 <= k)%N /\ (k + 3 = 7 * q + r)%N /\ (r < 7)%N /\ k3_design (printed_sizes q r) D' block /\ ~ complement_of_best D'.

(** [family-k3, counterexample] Nor is that for 512 runs, the first failure with n > 5N/16. *)
Definition family_k3_counterexample_in_range : Prop :=
  let k := 9%N in let q := 1%N in let r := 5%N in
  let D' := yates k [:: 1; 2; 4; 8; 16; 32; 64; 128; 255; 256; 316; 307]%N in
  let block := yates_blocks k [:: 1; 2; 4; 8; 16; 32; 64; 128; 255; 256; 316; 307]%N
                              [:: 1; 1; 2; 2; 3; 3; 4; 4; 4; 5; 6; 7]%N in
  (4 <= k)%N /\ (k + 3 = 7 * q + r)%N /\ (r < 7)%N /\ k3_design (printed_sizes q r) D' block /\ ~ complement_of_best D'.

(** [family-k3, related] For r = 1 the printed design is never the complement of a minimum aberration design. *)
Definition family_k3_not_minimal : Prop := forall k q (D D' : design k) block, (4 <= k)%N -> (k + 3 = 7 * q + 1)%N ->
  k3_design (printed_sizes q 1) D' block -> complementary D D' -> ~ minimum_aberration_among_even D.

(** [family-k3, related] For r = 5 it is never even, and so is no complement. *)
Definition family_k3_not_even : Prop := forall k q (D' : design k) block, (4 <= k)%N -> (k + 3 = 7 * q + 5)%N ->
  k3_design (printed_sizes q 5) D' block -> ~ even D'.

(** [family-k3, corrected] With other block sizes for r = 1 and r = 5, and the rest as printed, it is the best. *)
Definition family_k3_repaired : Prop := forall k q r (D' : design k) block, (4 <= k)%N -> (k + 3 = 7 * q + r)%N ->
  (r < 7)%N -> k3_design (repaired_sizes q r) D' block -> complement_of_best D'.

(** [family-k3, related] There are designs with the printed blocks, and with the repaired ones. *)
Definition family_k3_exists : Prop := forall k q r, (4 <= k)%N -> (k + 3 = 7 * q + r)%N -> (r < 7)%N ->
  (exists (D' : design k) block, k3_design (printed_sizes q r) D' block) /\
  (exists (D' : design k) block, k3_design (repaired_sizes q r) D' block).

(** [families-overall, counterexample] Among all designs the section needs the paper's range n > 5N/16, which it does
    not repeat. This best even design of 5 factors in 16 runs loses to the half fraction of resolution V. *)
Definition families_overall_needs_range : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 8; 14]%N in let D' := yates k [:: 7; 11; 13]%N in
  (2 <= k)%N /\ complementary D D' /\ (#|D'| <= k + 3)%N /\ minimum_aberration_among_even D /\ ~ minimum_aberration D.

(** [families-overall, corrected] In that range the best even design is the best of all. *)
Definition families_overall : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (#|D'| <= k + 3)%N -> minimum_aberration_among_even D -> 5 * N k / 16 < factors D -> minimum_aberration D.

(** [families-overall, related] From 64 runs on, every size of the section is in the range. *)
Definition families_in_range : Prop := forall k (D D' : design k), (6 <= k)%N -> complementary D D' ->
  (#|D'| <= k + 3)%N -> 5 * N k / 16 < factors D.
