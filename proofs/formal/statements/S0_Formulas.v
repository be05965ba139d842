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
