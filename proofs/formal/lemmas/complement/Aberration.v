(* Corollary 1. By the complement identity, two even designs differ first where their complements do, and by as much. *)
From MaVerify Require Import Base Words Series MacWilliams Even Complement Structure.

Section Aberration.
Context {k : nat}.
Implicit Types D : design k.

Definition starts_negative (p : {poly rat}) := exists i, p`_i < 0 /\ vanishes i p.

Lemma starts_negativeM (r p : {poly rat}) : r`_0 = 1 -> starts_negative (r * p) <-> starts_negative p.
Proof.
move=> r1; split=> -[i [negative zero]]; exists i.
  by move/(vanishes_cancel r1): zero => zero; rewrite -(lowest_term r1).
by rewrite lowest_term //; split; last exact: vanishesM.
Qed.

Lemma less_aberrationE D1 D2 : less_aberration D1 D2 <-> starts_negative (word_poly D1 - word_poly D2).
Proof.
split=> -[i [less same]]; exists i; move: less; rewrite coefB !coef_word_poly subr_lt0 ltr_nat; split=> // j /same.
  by rewrite coefB !coef_word_poly => ->; rewrite subrr.
by rewrite coefB !coef_word_poly => /subr0_eq /eqP; rewrite eqr_nat => /eqP.
Qed.

Lemma complement_same_size D1 D1' D2 D2' :
  complementary D1 D1' -> complementary D2 D2' -> #|D1| = #|D2| -> #|D1'| = #|D2'|.
Proof.
move=> /complementary_sizes + /complementary_sizes.
by move: #|D1| #|D1'| #|D2| #|D2'| => n1 m1 n2 m2; lia.
Qed.

Lemma less_complement D1 D1' D2 D2' : (2 <= k)%N -> complementary D1 D1' -> complementary D2 D2' ->
  #|D1| = #|D2| -> less_aberration D1 D2 -> less_aberration D1' D2'.
Proof.
move=> k2 pair1 pair2 same /less_aberrationE /(starts_negativeM _ (square_power_coef0 #|D2'|)) less.
apply/less_aberrationE/(starts_negativeM _ (square_power_coef0 (2 ^ (k - 2)))); congr starts_negative: less.
have := congr2 (fun p q => p - q) (complement_poly k2 pair1) (complement_poly k2 pair2).
by rewrite same (complement_same_size pair1 pair2 same) -!mulrBr !opprB !addrA !subrK.
Qed.

Lemma best_complement D D' : (2 <= k)%N -> complementary D D' ->
  minimum_aberration_among_even D -> minimum_aberration_among_even D'.
Proof.
move=> k2 /complementary_sym pair best D1' /(complement_exists k2)[D1 pair1] same.
move/(less_complement k2 pair1 pair same); apply: best (complement_same_size pair1 pair same).
exact: complementary_even (complementary_sym pair1).
Qed.

Lemma resolution_of_less R D1 D2 : less_aberration D1 D2 -> resolution_at_least R D2 -> resolution_at_least R D1.
Proof.
case=> i [less same] none j range; rewrite same ?none //.
have : ~~ (0 < i < R)%N by apply: contraTN less => /none ->.
have : i != 0%N by apply: contraTneq less => ->; rewrite !A0.
by lia.
Qed.

Lemma resolution_of_best R D1 D2 : ~ less_aberration D1 D2 -> resolution_at_least R D1 -> resolution_at_least R D2.
Proof.
move=> not_less none; elim/ltn_ind => i IH range; apply/eqP; rewrite eqn0Ngt; apply: contra_notN not_less => some.
exists i; rewrite none //; split=> // -[|j] ji; first by rewrite !A0.
by rewrite none ?IH //; lia.
Qed.

Lemma best_design_by_complement D : (2 <= k)%N -> 5 * N k / 16 < factors D <= H k ->
  minimum_aberration D <-> even D /\ forall D', complementary D D' -> minimum_aberration_among_even D'.
Proof.
move=> k2 /andP[large fits]; split=> [best | [is_even best] D1 same less].
  split=> [|D' pair]; last by apply: best_complement pair _ => // D1 _; apply: best.
  have [D1 /even_resolution_4 IV /best not_less] := even_design_of_size k2 fits.
  exact: large_designs_are_even (resolution_of_best not_less IV) large.
have [D' pair] := complement_exists k2 is_even.
apply: (best_complement k2 (complementary_sym pair) (best _ pair) _ same less).
by apply: large_designs_are_even (resolution_of_less less (even_resolution_4 is_even)) _; rewrite /factors same.
Qed.
End Aberration.
