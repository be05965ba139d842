(* The terms of Theorem 7 and of (25). *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Formulas S0_Isomorphism.
Local Open Scope ring_scope.

Section Blocks.
Context {k : nat}.
Implicit Types D B : design k.

(* The columns that are confounded with 2^r blocks form a PG(r - 1, 2). *)
Definition block_columns (r : nat) B := 0 \notin B /\ #|B| = (2 ^ r - 1)%N /\ rank B = r.

(* What D and B leave of PG(k - 1, 2). If B is the block columns of D, this is the residual design D_R. *)
Definition residual D B : design k := [set c | (c != 0) && (c \notin D) && (c \notin B)].

(* A_s1: the sets of s columns of D that add up to a block column. A_s0 is A s D. *)
Definition block_words (s : nat) D B : nat :=
  #|[set w : design k | (w \subset D) && (\sum_(c in w) c \in B) & #|w| == s]|.
End Blocks.

(* The right side of (24). A0 s and A1 s stand for A_s0 and A_s1 of the residual design. The constants have the index
   k - 1 in Theorem 1, so alpha_r and gamma_r are theirs for k = r + 1. *)
Section Equation24.
Variables (k : nat) (n : rat) (r : nat) (A0 A1 : nat -> nat) (i : nat).
Local Notation C2 := (C2 k n i).

Definition cut (count : nat -> rat) (t : nat) := if (t <= 2 ^ r - 2)%N then count t else 0.
Definition printed_bracket (count : nat -> rat) (s : nat) :=
  \sum_(1 <= t < i - s) C2 (t + s) * cut count t + (-1) ^+ i * cut count (i - s).
Definition printed_24 :=
  C k n i + C2 0 + \sum_(3 <= s < i + 1) (if (s <= 2 ^ r - 1)%N then gamma (r + 1) s else 0)
  + \sum_(2 <= s < i) printed_bracket (printed_alpha (r + 1)) s * (A1 s)%:R
  + \sum_(2 <= s < i) printed_bracket (gamma (r + 1)) s * (A0 s)%:R
  + \sum_(3 <= s < i + 1) C2 s * ((A0 s)%:R + (if (2 ^ r < s)%N then (A0 (s - 2 ^ r + 1)%N)%:R else 0)).

Definition repaired_bracket (count : nat -> rat) (s : nat) := \sum_(0 <= t < i - s + 1) C2 (t + s) * count t.
Definition repaired_24 :=
  C k n i + \sum_(0 <= s < i + 1)
    (repaired_bracket (repaired_alpha (r + 1)) s * (A1 s)%:R + repaired_bracket (gamma (r + 1)) s * (A0 s)%:R).
End Equation24.
