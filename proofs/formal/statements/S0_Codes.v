(* The terms of Section 3: weak minimum aberration, M_6(k), the sum in (11), and binary linear codes. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Formulas.
Local Open Scope ring_scope.

(* Section 1: no design of the same size has a higher resolution R, nor the same and fewer words of length R. *)
Definition weak_minimum_aberration {k} (D : design k) := forall (D1 : design k) R,
  #|D1| = #|D| -> resolution_at_least R D1 -> resolution_at_least R D /\ (A R D <= A R D1)%N.

(* The most factors in a design whose defining words all have an even length of 6 or more. *)
Definition M6 (k : nat) : nat :=
  \max_(D : design k | [forall w, word D w && (w != set0) ==> ~~ odd #|w| && (6 <= #|w|)%N]) #|D|.

(* The left side of (11). 'C(x, i) is x choose i. *)
Definition varshamov_sum (x : nat) : nat := ('C(x - 1, 1) + 'C(x - 1, 2) + 'C(x - 1, 3) + 'C(x - 1, 4))%N.

(* An [n, t, d] code: t rows of length n, of which every nonzero combination u has at least d ones. *)
Definition ones {n} (x : 'rV['F_2]_n) : nat := #|[set i | x 0 i != 0]|.
Definition code_exists (n t d : nat) := exists G : 'M['F_2]_(t, n), forall u, u != 0 -> (d <= ones (u *m G))%N.

(* The length of the second extended code. *)
Definition second_length (r : nat) : nat := (2 ^ r + 2 ^ ((r + 1) %/ 2))%N.
