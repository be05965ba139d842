(* The terms of Section 4's linear program, and of the proof of Theorem 5 in the appendix. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Export S0_Formulas.
Local Open Scope ring_scope.

(* c_ij for n factors: c_00 = 1, and c_(i+1)j = j c_i(j-1) + (n - j) c_i(j+1). *)
Definition sequences (n : rat) (i : nat) : nat -> rat :=
  iter i (fun c j => j%:R * c j.-1 + (n - j%:R) * c j.+1) (fun j => if j == 0%N then 1 else 0).

Section Moments.
Context {k : nat}.
Variable D : design k.

(* The sum of (n - 2j)^i A'_j, which is N times the S_i of (14). *)
Definition power_sum (i : nat) := \sum_(0 <= j < #|D| + 1) (factors D - 2 * j%:R) ^+ i * (A' j D)%:R.

(* The right side of (14) for a given C_i, and the repaired C_i. *)
Definition right_of_14 (i : nat) (constant : rat) := (power_sum i / N k - constant) / (i`!)%:R.
Definition shorter_words (i : nat) := \sum_(0 <= j < i) sequences (factors D) i j * (A j D)%:R.

(* The x_j of (16). *)
Definition folded (j : nat) : rat := if (2 * j == #|D|)%N then (A' j D)%:R / 2 else (A' j D)%:R.
End Moments.

(* A_2 for a list of columns that may repeat: each column makes a word with every earlier one that equals it. *)
Definition equal_pairs {k} (s : seq (column k)) := (\sum_(0 <= j < size s) count_mem (nth 0%R s j) (take j s))%N.

(* R is a field of numbers, such as the fractions or the reals. *)
Section Program.
Context {R : numFieldType}.
Variables (k n : nat).
Implicit Types (x : nat -> R) (l g : R).
Local Notation N := (2 ^+ k : R).
Local Notation H := (N / 2).

(* The sum of (n - 2j)^p x_j for j = 1, ..., [n/2]. For p = 4 it is the h of (26). *)
Definition folded_sum (p : nat) x := \sum_(1 <= j < n %/ 2 + 1) (n%:R - 2 * j%:R) ^+ p * x j.

(* The f of (21), given h. *)
Definition objective (h : R) := n%:R ^+ 4 / (12 * N) - (3 * n%:R ^+ 2 - 2 * n%:R) / 24 + h / (12 * N).

(* x is nonnegative and satisfies (20); and no other such point has a smaller f. *)
Definition feasible x := (forall j, (1 <= j <= n %/ 2)%N -> 0 <= x j) /\
  folded_sum 0 x = H - 1 /\ folded_sum 2 x = (H - n%:R) * n%:R.
Definition optimal x := feasible x /\ forall y, feasible y -> objective (folded_sum 4 x) <= objective (folded_sum 4 y).

(* (n - 2l)^2; and mu, its mean under (20). *)
Definition square l := (n%:R - 2 * l) ^+ 2.
Definition mu : R := (H - n%:R) * n%:R / (H - 1).

(* The value of h at a feasible point that lives on the squares a and b. *)
Definition chord (a b : R) := (a + b) * ((H - n%:R) * n%:R) - a * b * (H - 1).

(* (27), (28) as printed, and (29). *)
Definition system_27 l g (x_l x_g : R) := x_l + x_g = H - 1 /\ square l * x_l + square g * x_g = (H - n%:R) * n%:R.
Definition printed_x_l l g := ((H - 1) * square g - (H - n%:R) * n%:R) / (square g - square l).
Definition printed_x_g l g := ((H - 1) * square l - (H - n%:R) * n%:R) / (square g - square l).
Definition h_29 l g :=
  (n%:R - 2 * l) ^+ 4 * ((H - 1) * square g - (H - n%:R) * n%:R) / (square g - square l)
  + (n%:R - 2 * g) ^+ 4 * ((H - n%:R) * n%:R - (H - 1) * square l) / (square g - square l).

(* The point after (29), where root is the square root of mu; and the minimum, as printed and repaired. *)
Definition g_star (root : R) := (n%:R - root) / 2.
Definition l_star (root : R) := 1 + g_star root.
Definition printed_minimum : R := (H - n%:R) * n%:R ^+ 2 / (H - 1).
Definition repaired_minimum : R := (H - n%:R) ^+ 2 * n%:R ^+ 2 / (H - 1).

(* (29) with its denominator cancelled. *)
Definition h_cancelled l g := repaired_minimum + (H - 1) * (mu - square l) * (square g - mu).

(* f is quadratic, and has this derivative at the point a. *)
Definition has_slope (f : R -> R) (a slope : R) := exists c, forall e, f (a + e) = f a + slope * e + c * e ^+ 2.
End Program.
