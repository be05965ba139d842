(* Section 3: the remarks on 64 and 128 runs. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas S0_Codes.
Local Open Scope ring_scope.

(** [m6] M_6(6) = 7. *)
Definition m6_at_64_runs : Prop := M6 6 = 7%N.

(** [m6] For k = 6, the largest x that satisfies (11) is also 7. *)
Definition m6_largest_x : Prop := forall x, (varshamov_sum x <= 2 ^ 6 - 1)%N <-> (x <= 7)%N.

(** [m6] At 64 runs, Theorem 3 covers n >= 26. *)
Definition m6_range_at_64_runs : Prop := H 6 - (L 6)%:R = 26.

(** [m6] Equation (12) holds there, and for n = 25 too. *)
Definition m6_equation_12 : Prop := forall D : design 6, (25 <= #|D| <= 32)%N -> weak_minimum_aberration D ->
  (A 4 D)%:R = offset 6 (factors D).

(** [m6] For 20 < n < 25, the complement has resolution IV and no more. *)
Definition m6_resolution : Prop := forall D D' : design 6, (20 < #|D| < 25)%N -> complementary D D' ->
  resolution_at_least 4 D' /\ ~ resolution_at_least 5 D'.

(** [m6] At 128 runs, Theorem 3 covers n >= 55. *)
Definition m6_range_at_128_runs : Prop := H 7 - (L 7)%:R = 55.
