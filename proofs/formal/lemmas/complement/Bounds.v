(* Corollary 2 and Theorems 2, 5 and 6, from the moments of n - 2j over the runs. *)
From MaVerify Require Import Base Words Series MacWilliams Even.

Lemma P2_formula j n : P 2 j n = ((n - 2 * j) ^+ 2 - n) / 2.
Proof. by rewrite /P /binom unlock /=; field. Qed.

Lemma P4_formula j n : 24 * P 4 j n + (12 * n - 16) * P 2 j n + n * (3 * n - 2) = (n - 2 * j) ^+ 4.
Proof. by rewrite /P /binom unlock /=; field. Qed.

Lemma binom4_formula x : binom x 4 = x * (x - 1) * (x - 2) * (x - 3) / 24.
Proof. by rewrite /binom unlock /=; field. Qed.

Lemma H_minus_odd k j : (2 <= k)%N -> odd j -> H k - j%:R != 0.
Proof. by move=> /H_nat -> odd_j; rewrite subr_eq0 eqr_nat; apply: contraTneq odd_j => <-; rewrite oddM. Qed.

Section Moments.
Context {k : nat}.
Implicit Types (D : design k) (v : column k).

Definition imbalance v D : rat := factors D - 2 * (weight v D)%:R.

Lemma sum_constant (x : rat) : \sum_(v : column k) x = N k * x.
Proof. by rewrite sumr_const card_columns N_nat mulr_natl. Qed.

Lemma sum_affine (a b c : rat) (f g : column k -> rat) :
  \sum_v (a * f v + b * g v + c) = a * (\sum_v f v) + b * (\sum_v g v) + N k * c.
Proof. by rewrite big_split sum_constant big_split 2!mulr_sumr. Qed.

Lemma sum_P2 D : \sum_v P 2 (weight v D)%:R (factors D) = 0.
Proof. by rewrite -macwilliams_runs A2 mulr0. Qed.

(* (18) *)
Lemma second_moment D : \sum_v imbalance v D ^+ 2 = N k * factors D.
Proof.
have /eqP := sum_P2 D; under eq_bigr do rewrite P2_formula.
by rewrite -mulr_suml mulf_eq0 orbF sumrB sum_constant subr_eq0 => /eqP.
Qed.

(* (15) *)
Lemma fourth_moment D : \sum_v imbalance v D ^+ 4 = N k * (24 * (A 4 D)%:R + factors D * (3 * factors D - 2)).
Proof.
under eq_bigr do rewrite -P4_formula.
rewrite sum_affine sum_P2 -(macwilliams_runs D 4).
by move: (N k) (factors D) (A 4 D) => runs n a; ring.
Qed.

Lemma mixed_sum (f : rat -> rat) v0 D : v0 != 0 -> D \subset maximal_even v0 ->
  \sum_(v | mixed v0 v) f (imbalance v D) = \sum_v f (imbalance v D) - f (factors D) - f (- factors D).
Proof.
move=> nonzero inside; rewrite (sum_runs _ nonzero) {2 3}/imbalance weight0 weight_all // -/(factors D).
have -> : factors D - 2 * factors D = - factors D by ring.
by rewrite mulr0 subr0; move: (\sum_(_ | _) _) => rest; ring.
Qed.

(* (17): the mixed runs have opposite imbalances in D and D', so this is the same for both. *)
Definition mixed_fourth_moment (n a4 : rat) := N k * (24 * a4 + n * (3 * n - 2)) - 2 * n ^+ 4.

Lemma mixed_fourth_momentE v0 D : v0 != 0 -> D \subset maximal_even v0 ->
  mixed_fourth_moment (factors D) (A 4 D)%:R = \sum_(v | mixed v0 v) imbalance v D ^+ 4.
Proof.
move=> nonzero inside; rewrite (mixed_sum (fun t => t ^+ 4)) // fourth_moment /mixed_fourth_moment.
by move: (N k) (A 4 D) (factors D) => runs a n; ring.
Qed.

Lemma same_fourth_moment D D' : complementary D D' ->
  mixed_fourth_moment (factors D) (A 4 D)%:R = mixed_fourth_moment (factors D') (A 4 D')%:R.
Proof.
move=> /[dup] /complement_factors sizes [v0 [nonzero [inside rest]]].
rewrite !(mixed_fourth_momentE nonzero) //; last by rewrite rest subsetDl.
apply: eq_bigr => v /(mixed_weights nonzero inside); rewrite -rest /imbalance sizes /H N_nat => <-.
by move: (factors D) (weight v D) (weight v D') => n w w'; field.
Qed.

Lemma A4_from_complement D D' : (2 <= k)%N -> complementary D D' ->
  (A 4 D)%:R = (A 4 D')%:R + offset k (factors D).
Proof.
move=> k2 pair; have := same_fourth_moment pair; rewrite (complement_factors pair).
move: (factors D) (A 4 D)%:R (A 4 D')%:R => n a a' same.
have -> : a = a + (mixed_fourth_moment (H k - n) a' - mixed_fourth_moment n a) / (24 * N k).
  by rewrite same subrr mul0r addr0.
rewrite /mixed_fourth_moment /offset !binom4_formula N_double.
by field; rewrite H_neq0 (@H_minus_odd k 3).
Qed.

Lemma A4_ge_offset D : (2 <= k)%N -> even D -> offset k (factors D) <= (A 4 D)%:R.
Proof. by move=> k2 /(complement_exists k2)[D' /(A4_from_complement k2) ->]; rewrite ler_addr ler0n. Qed.

(* The squared imbalances of the mixed runs cannot have a negative variance. *)
Lemma A4_ge_LB D : (2 <= k)%N -> even D -> LB k (factors D) <= (A 4 D)%:R.
Proof.
move=> k2 /(complement_exists k2)[_ [v0 [nonzero [inside _]]]].
pose mean := factors D * (H k - factors D) / (H k - 1).
have : 0 <= (\sum_(v | mixed v0 v) (imbalance v D ^+ 2 - mean) ^+ 2) / (24 * N k).
  apply: divr_ge0; last by rewrite N_nat -natrM ler0n.
  by apply: sumr_ge0 => v _; apply: sqr_ge0.
rewrite -[LB _ _ <= _]subr_ge0 (mixed_sum (fun t => (t ^+ 2 - mean) ^+ 2)) //; congr (0 <= _).
under eq_bigr do rewrite sqrrB -exprM.
rewrite big_split sum_constant sumrB /= sumrMnl -mulr_suml second_moment fourth_moment /mean /LB N_double.
by move: (factors D) (A 4 D) => n a; field; rewrite H_neq0 (@H_minus_odd k 1).
Qed.

Lemma branches_agree n : (2 <= k)%N -> LB k (H k - n) + offset k n = LB k n.
Proof.
move=> k2; rewrite /LB /offset !binom4_formula N_double.
by field; rewrite H_neq0 (@H_minus_odd k 1) ?(@H_minus_odd k 3).
Qed.

Lemma A4_ge_both D : (2 <= k)%N -> even D -> theorem_6_bound k (factors D) <= (A 4 D)%:R.
Proof. by move=> k2 is_even; rewrite /theorem_6_bound branches_agree // maxxx A4_ge_LB. Qed.
End Moments.
