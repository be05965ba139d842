(* What is proved about Chen and Cheng (2009), with the paper's numbers. This folder is all that a reader need hold
   against the paper. The S0 files define the terms, and the others follow the paper's sections. Each statement is
   proved under its own name in the file of the same name in ../theorems.

   nat, rat   counts, exact fractions     #|S|         the size of S               p /\ q, p && q   p and q
   i%:R       the count i as a fraction   [set x | p]  the set of all x with p     p -> q           if p, then q
   (...)%N    arithmetic on counts        S :\: T      S without T                 ~ p              not p
   x ^+ i     x to the power i            i %/ 2       [i/2]                       x <> y, x != y   x is not y
   f x y      f(x, y)                     \sum_(a <= i < b)   the sum for i = a, ..., b - 1                      *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
Local Open Scope ring_scope.

(* A column is a vector of k numbers modulo 2, and a design in N = 2^k runs is a set of columns. H is N/2. *)
Notation column k := 'rV['F_2]_k.
Notation design k := {set column k}.
Definition N (k : nat) : rat := 2 ^+ k.
Definition H (k : nat) : rat := N k / 2.

(* The design with these Yates numbers: the entries of a column are the binary digits of its number. *)
Definition yates_column k (y : nat) : column k := \row_i (odd (y %/ 2 ^ i))%:R.
Definition yates k (numbers : seq nat) : design k := [set c in map (yates_column k) numbers].

Section Designs.
Context {k : nat}.
Implicit Types (D w : design k) (v c : column k).

Definition factors D : rat := #|D|%:R.

(* A defining word is a subset that adds up to 0, and A i D counts those of length i. *)
Definition word D w := (w \subset D) && (\sum_(c in w) c == 0).
Definition A (i : nat) D : nat := #|[set w | word D w & #|w| == i]|.
Definition resolution_at_least (R : nat) D := forall i, (0 < i < R)%N -> A i D = 0%N.
Definition even D := forall i, odd i -> A i D = 0%N.

(* (1): each vector v gives a run, which has column c at level 0 or 1. A' j D counts the runs of weight j. *)
Definition high v c := \sum_i v 0 i * c 0 i == 1.
Definition weight v D : nat := #|[set c in D | high v c]|.
Definition A' (j : nat) D : nat := #|[set v | weight v D == j]|.

(* (3), (4): a maximal even design is all that lies outside a hyperplane, and D' is what D leaves of it. *)
Definition maximal_even v := [set c | high v c].
Definition complementary D D' := exists v, v != 0 /\ D \subset maximal_even v /\ D' = maximal_even v :\: D.

(* Section 1: minimum aberration minimizes A_1, A_2, ... in turn, among designs of the same size. *)
Definition less_aberration D1 D2 := exists i, (A i D1 < A i D2)%N /\ forall j, (j < i)%N -> A j D1 = A j D2.
Definition minimum_aberration D := forall D1, #|D1| = #|D| -> ~ less_aberration D1 D.
Definition minimum_aberration_among_even D := forall D1, even D1 -> #|D1| = #|D| -> ~ less_aberration D1 D.

(* The wordlength pattern as a polynomial in z. *)
Definition W D (z : rat) := \sum_(0 <= i < #|D| + 1) (A i D)%:R * z ^+ i.
End Designs.
