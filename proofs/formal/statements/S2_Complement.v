(* Section 2: the wordlength pattern of a design from that of its complement. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-1, counterexample] Theorem 1, (7), as printed gives -18 for a count of 0. *)
Definition theorem_1_counterexample : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 7; 8; 11]%N in let D' := yates k [:: 13; 14]%N in let u := 3%N in
  (2 <= k)%N /\ complementary D D' /\ (2 <= u)%N /\ (A (2 * u) D)%:R <> printed_7 k (factors D) (fun i => A i D') u.

(** [theorem-1, related] The paper's own 2^(24-18) design of Section 5, whose complement is I = 1237 = 345678, has
    A_6 = 4138, and (7) as printed gives -8462. *)
Definition theorem_1_on_own_example : Prop :=
  let D := yates 6 [:: 11; 13; 14; 19; 21; 22; 25; 26; 28; 31; 35; 37; 38; 41; 42; 44; 47; 49; 50; 52; 55; 56; 61; 62]%N
  in let D' := yates 6 [:: 1; 2; 4; 8; 16; 32; 7; 59]%N in
  complementary D D' /\ A 6 D = 4138%N /\ printed_7 6 (factors D) (fun i => A i D') 3 = - (8 * 1000 + 462).

(** [theorem-1, corrected] Repaired, it holds for every u. *)
Definition theorem_1_repaired : Prop := forall k (D D' : design k) u, (2 <= k)%N -> complementary D D' ->
  (2 <= u)%N -> (A (2 * u) D)%:R = repaired_7 k (factors D) (fun i => A i D') u.

(** [theorem-1, related] Not in the paper: W_D - E_n = (1 - z^2)^(n - N/4) (W_D' - E_m), multiplied out so that no
    exponent is negative. *)
Definition complement_identity : Prop := forall k (D D' : design k) z, (2 <= k)%N -> complementary D D' ->
  (1 - z ^+ 2) ^+ #|D'| * (W D z - E k #|D| z) = (1 - z ^+ 2) ^+ (2 ^ (k - 2)) * (W D' z - E k #|D'| z).

(** [corollary-1] Corollary 1. It holds for n = N/2 too. *)
Definition corollary_1 : Prop := forall k (D : design k), (2 <= k)%N -> 5 * N k / 16 < factors D <= H k ->
  minimum_aberration D <-> even D /\ forall D', complementary D D' -> minimum_aberration_among_even D'.
