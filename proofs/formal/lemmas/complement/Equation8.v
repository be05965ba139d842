(* Equation (8). At u = 2 the two repairs of Theorem 1 change nothing, and both forms of (7) come down to it. *)
From MaVerify Require Import Base Series Evaluation.

Section Equation8.
Variables (k : nat) (n : rat) (B : nat -> nat).

Definition right_side_8 :=
  (B 4)%:R + C k n 4 + C2 k n 4 0 + gamma k 3 + gamma k 4 + (1 + printed_alpha k 2) * binom (H k - n) 2.

Lemma C2_near_end j : (3 <= j)%N -> C2 k n 4 j = 1.
Proof. by move=> near; rewrite /C2 divn_small ?binom0 //; lia. Qed.

Lemma equation_7_at_2 alpha gamma_sum : B 2 = 0%N -> alpha 1%N = 1 -> alpha 2%N = printed_alpha k 2 ->
  gamma_sum 2%N = gamma k 3 + gamma k 4 -> equation_7 k n alpha gamma_sum B 2 = right_side_8.
Proof.
move=> none alpha1 alpha2 gammas; rewrite /equation_7 2!big_nat1 big_geq // (@C2_near_end 3) //.
rewrite alpha1 alpha2 gammas none /right_side_8 -[(2 * 2)%N]/4%N -[(2 * 1)%N]/2%N.
by move: (C _ _ _) (C2 _ _ _ _) (gamma k 3) (gamma k 4) (printed_alpha _ _) (binom _ _) => *; ring.
Qed.

Lemma repaired_7_at_2 : B 2 = 0%N -> repaired_7 k n B 2 = right_side_8.
Proof.
move=> none; apply: equation_7_at_2 => //; last first.
  by rewrite /repaired_gamma_sum big_ltn // big_nat1 !C2_near_end // !mul1r.
all: by rewrite /repaired_alpha /printed_alpha /P /binom unlock /=; move: (H k) (H_neq0 k) => h nonzero; field.
Qed.

(* The indicator in gamma_4 cuts off only zeros. *)
Lemma printed_7_at_2 : (2 <= k)%N -> B 2 = 0%N -> printed_7 k n B 2 = right_side_8.
Proof.
move=> k2 none; apply: equation_7_at_2 => //; rewrite /printed_gamma_sum big_ltn // big_nat1.
case: k k2 => [|[|[|[|l]]]] // _; [evaluate | evaluate |].
by rewrite 2?ifT // [(_.+4 - 1)%N]subn1 /= 3!expnS; move: (expn_gt0 2 l); lia.
Qed.
End Equation8.
