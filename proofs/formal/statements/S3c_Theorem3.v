(* Section 3: weak minimum aberration from the extended codes. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Codes.
Local Open Scope ring_scope.

(** [theorem-3, counterexample] Theorem 3 leaves the paper's range n > 5N/16 unsaid, and needs it: below it, the best
    design is not even, and has a smaller A_4 than (12). *)
Definition theorem_3_needs_range : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 8; 15]%N in
  (2 <= k)%N /\ H k - (L k)%:R <= factors D <= H k /\ weak_minimum_aberration D /\
  (A 4 D)%:R <> offset k (factors D).

(** [theorem-3, corrected] Theorem 3, (12), in the paper's range. *)
Definition theorem_3_in_range : Prop := forall k (D : design k), (2 <= k)%N ->
  H k - (L k)%:R <= factors D <= H k -> 5 * N k / 16 < factors D -> weak_minimum_aberration D ->
  (A 4 D)%:R = offset k (factors D).

(** [theorem-3, corrected] There is such a design, and it is even. *)
Definition theorem_3_attained : Prop := forall k (n : nat), (2 <= k)%N ->
  H k - (L k)%:R <= n%:R <= H k -> 5 * N k / 16 < n%:R ->
  exists D : design k, #|D| = n /\ even D /\ weak_minimum_aberration D /\ (A 4 D)%:R = offset k n%:R.

(** [theorem-3] At every size but 5 factors in 16 runs, Theorem 3 holds as printed. *)
Definition theorem_3_elsewhere : Prop := forall k (D : design k), (2 <= k)%N ->
  H k - (L k)%:R <= factors D <= H k -> (k, #|D|) <> (4, 5)%N -> weak_minimum_aberration D ->
  (A 4 D)%:R = offset k (factors D).

(** [theorem-3, related] The parity-check columns of the extended codes are an even design of resolution VI. *)
Definition extended_codes_exist : Prop := forall k, (2 <= k)%N ->
  exists D : design k, #|D| = L k /\ even D /\ resolution_at_least 6 D.
