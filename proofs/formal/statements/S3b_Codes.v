(* Section 3: complements of resolution VI, and what coding theory says of their size. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Codes S0_Isomorphism.
Local Open Scope ring_scope.

(** [theorem-2-attainment, counterexample] The sentence after Theorem 2 leaves the paper's range n > 5N/16 unsaid, and
    needs it: below it, the complement of a design of resolution VI may lose to a design that is not even. *)
Definition attainment_needs_range : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 8; 14]%N in let D' := yates k [:: 7; 11; 13]%N in
  (2 <= k)%N /\ complementary D D' /\ rank D = k /\ resolution_at_least 6 D' /\ ~ weak_minimum_aberration D.

(** [theorem-2-attainment, corrected] In the paper's range, D attains the bound and has weak minimum aberration. *)
Definition attainment_in_range : Prop := forall k (D D' : design k), (2 <= k)%N ->
  complementary D D' -> resolution_at_least 6 D' -> 5 * N k / 16 < factors D ->
  (A 4 D)%:R = offset k (factors D) /\ weak_minimum_aberration D.

(** [theorem-2-attainment, corrected] And from N/2 - M_6(k) factors on, there is such a design. *)
Definition attainment_construction : Prop := forall k (n : nat), (2 <= k)%N ->
  H k - (M6 k)%:R <= n%:R <= H k -> 5 * N k / 16 < n%:R ->
  exists D : design k, #|D| = n /\ weak_minimum_aberration D /\
    exists D', complementary D D' /\ resolution_at_least 6 D'.

(** [varshamov, counterexample] M_6(7) does not satisfy (11). *)
Definition inequality_11_counterexample : Prop := let k := 7%N in
  (2 <= k)%N /\ ~ (varshamov_sum (M6 k) <= 2 ^ k - 1)%N.

(** [varshamov, corrected] With the strict sign, (11) bounds M_6(k) from below. *)
Definition inequality_11_repaired : Prop := forall k x, (2 <= k)%N -> (varshamov_sum x < 2 ^ k - 1)%N -> (M6 k >= x)%N.

(** [varshamov, related] With the printed sign it would promise too much. *)
Definition inequality_11_needs_strict_sign : Prop := let k := 4%N in let x := 5%N in
  (varshamov_sum x <= 2 ^ k - 1)%N /\ (M6 k < x)%N.

(** [bch-codes] The first code, and both extended codes. The distance is read as a lower bound. *)
Definition bch_codes : Prop := forall r, (2 <= r)%N ->
  code_exists (2 ^ r) (2 ^ r - 2 * r) 5 /\ code_exists (2 ^ r + 1) (2 ^ r - 2 * r) 6 /\
  code_exists (second_length r) (second_length r - 2 * r - 2) 6.

(** [bch-codes, counterexample] The second code does not exist with its printed dimension, for any r. *)
Definition second_code_counterexample : Prop := forall r, (2 <= r)%N ->
  ~ code_exists (second_length r - 1) (second_length r - 2 * r) 5.

(** [bch-codes, corrected] Its dimension is 2 less. *)
Definition second_code_repaired : Prop := forall r, (2 <= r)%N ->
  code_exists (second_length r - 1) (second_length r - 2 * r - 2) 5.

(** [equation-12] (12), for a complement of resolution VI or more. *)
Definition equation_12 : Prop := forall k (D D' : design k), (2 <= k)%N ->
  complementary D D' -> resolution_at_least 6 D' -> (A 4 D)%:R = offset k (factors D).
