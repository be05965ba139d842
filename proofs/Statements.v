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

(* The formulas of Sections 2 to 4. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Designs.
Local Open Scope ring_scope.

(* x (x - 1) ... (x - i + 1) / i!, for negative x too; and the Krawtchouk polynomial P_i(j; n). *)
Definition binom (x : rat) (i : nat) : rat := \prod_(0 <= s < i) ((x - s%:R) / (s%:R + 1)).
Definition P (i : nat) (j n : rat) := \sum_(0 <= s < i + 1) (-1) ^+ s * binom j s * binom (n - j) (i - s).

Section Formulas.
Variables (k : nat) (n : rat).
Local Notation N := (N k).
Local Notation H := (H k).

(* What the two constant runs add to W, for j factors. *)
Definition E (j : nat) (z : rat) := ((1 + z) ^+ j + (1 - z) ^+ j) / N.

(* (5) and (6) with r = k - 1, and the constants C_i, C_ij and gamma_2u of Theorem 1. *)
Definition printed_alpha (s : nat) :=
  if s == 1%N then 1
  else (binom (H - 2) s + P s (H / 2) (H - 2) * (H / 2 - 1) - P s (H / 2 - 1) (H - 2) * (H / 2)) / H.
Definition gamma (s : nat) := (binom (H - 1) s + P s (H / 2) (H - 1) * (H - 1)) / H.
Definition C (i : nat) := (P i 0 n - P i H n) / N.
Definition C2 (i j : nat) := (-1) ^+ (i - (i - j) %/ 2) * binom (n - H) ((i - j) %/ 2).
Definition printed_gamma_sum (u : nat) :=
  \sum_(3 <= s < 2 * u + 1) if (s <= 2 ^ (k - 1) - 1)%N then gamma s else 0.

(* The two repairs. *)
Definition repaired_alpha (s : nat) := (binom (H - 1) s - P s (H / 2) (H - 1)) / H.
Definition repaired_gamma_sum (u : nat) := \sum_(3 <= s < 2 * u + 1) C2 (2 * u) s * gamma s.

(* The right side of (7), for a choice of alpha and gamma_2u. B i stands for A_i of the complement. *)
Definition equation_7 (alpha gamma_sum : nat -> rat) (B : nat -> nat) (u : nat) :=
  C (2 * u) + C2 (2 * u) 0 + gamma_sum u + (B (2 * u)%N)%:R
  + \sum_(1 <= l < u)
      (\sum_(1 <= t < 2 * u - 2 * l) C2 (2 * u) (t + 2 * l) * alpha t + alpha (2 * (u - l))%N)
      * (binom (H - n) (2 * l) - (B (2 * l)%N)%:R)
  + \sum_(2 <= l < u)
      (\sum_(1 <= t < 2 * u - 2 * l) C2 (2 * u) (t + 2 * l) * gamma t + gamma (2 * (u - l)) + C2 (2 * u) (2 * l))
      * (B (2 * l)%N)%:R.
Definition printed_7 := equation_7 printed_alpha printed_gamma_sum.
Definition repaired_7 := equation_7 repaired_alpha repaired_gamma_sum.

(* The fraction in (9), (10) and (12); the bound (22); and L, where Theorem 3 covers H - L <= n <= H. *)
Definition offset := (binom n 4 - binom (H - n) 4) / (H - 3).
Definition LB := n ^+ 4 / (12 * N) - (3 * n ^+ 2 - 2 * n) / 24 + n ^+ 2 * (H - n) ^+ 2 / ((H - 1) * 12 * N).
Definition L : nat := (if odd k then 2 ^ ((k - 1) %/ 2) + 1 else 2 ^ ((k - 2) %/ 2) + 2 ^ (k %/ 4))%N.
End Formulas.

(* The right sides of (13) and of Theorem 6. *)
Definition equation_13 {k} (D : design k) (i : nat) :=
  (\sum_(0 <= j < #|D| + 1) P i j%:R (factors D) * (A' j D)%:R) / N k.
Definition theorem_6_bound k n := Num.max (LB k (H k - n) + offset k n) (LB k n).

(* Section 1: the structure of large designs of resolution IV. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [even-structure] The structure theorem, which the paper cites. *)
Definition structure_theorem : Prop := forall k (D : design k),
  resolution_at_least 4 D -> 5 * N k / 16 < factors D -> even D.

(** [even-structure] The even designs are the projections of a maximal even design. *)
Definition even_designs_are_projections : Prop := forall k (D : design k), (2 <= k)%N ->
  even D <-> exists D', complementary D D'.

(** [even-structure, related] The paper's designs have rank k, and no definition here asks for that. In its range it
    follows: no run repeats. *)
Definition full_rank : Prop := forall k (D : design k) v,
  resolution_at_least 4 D -> N k / 4 < factors D -> v != 0 -> weight v D <> 0%N.

(* Section 2: the wordlength pattern of a design from that of its complement. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-1, counterexample] Theorem 1, (7), as printed gives -18 for a count of 0. *)
Definition theorem_1_counterexample : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 7; 8; 11]%N in let D' := yates k [:: 13; 14]%N in let u := 3%N in
  (2 <= k)%N /\ complementary D D' /\ (2 <= u)%N /\ (A (2 * u) D)%:R <> printed_7 k (factors D) (fun i => A i D') u.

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

(* Section 3: A_4 from the complement's A_4. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [corollary-2] Corollary 2, (9). *)
Definition corollary_2 : Prop := forall k (D D' : design k), (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = (A 4 D')%:R + offset k (factors D).

(** [theorem-2] Theorem 2, (10). *)
Definition theorem_2 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= offset k (factors D).

(* Section 3: weak minimum aberration from the extended codes. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-3, counterexample] Theorem 3 leaves the paper's range n > 5N/16 unsaid, and needs it: below it, a design
    that is not even has a smaller A_4 than (12). *)
Definition theorem_3_needs_range : Prop :=
  let k := 4%N in let D := yates k [:: 1; 2; 4; 8; 15]%N in
  (2 <= k)%N /\ H k - (L k)%:R <= factors D <= H k /\ resolution_at_least 4 D /\
  ~ (A 4 D)%:R >= offset k (factors D).

(** [theorem-3, corrected] In the paper's range, no design of resolution IV has a smaller A_4 than (12). *)
Definition theorem_3_repaired : Prop := forall k (D : design k), (2 <= k)%N ->
  H k - (L k)%:R <= factors D <= H k -> 5 * N k / 16 < factors D -> resolution_at_least 4 D ->
  (A 4 D)%:R >= offset k (factors D).

(** [theorem-3, corrected] And some design has that A_4. *)
Definition theorem_3_attained : Prop := forall k (n : nat), (2 <= k)%N ->
  H k - (L k)%:R <= n%:R <= H k -> 5 * N k / 16 < n%:R ->
  exists D : design k, #|D| = n /\ resolution_at_least 4 D /\ (A 4 D)%:R = offset k n%:R.

(** [theorem-3, related] The parity-check columns of the extended codes are an even design of resolution VI. *)
Definition extended_codes_exist : Prop := forall k, (2 <= k)%N ->
  exists D : design k, #|D| = L k /\ even D /\ resolution_at_least 6 D.

(* Section 4: the linear program, (13) to (21). *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [equation-13] The MacWilliams identities, (13). *)
Definition macwilliams_identity : Prop := forall k (D : design k) i, (A i D)%:R = equation_13 D i.

(* Section 4: the two bounds. They hold without the paper's condition on n. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Formulas.
Local Open Scope ring_scope.

(** [theorem-5] Theorem 5, (22). *)
Definition theorem_5 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> (A 4 D)%:R >= LB k (factors D).

(** [theorem-6] Theorem 6. *)
Definition theorem_6 : Prop := forall k (D : design k), (2 <= k)%N -> even D ->
  (A 4 D)%:R >= theorem_6_bound k (factors D).
