(* Section 5: the complements of at most k + 1 factors, and when the best even design is the best of all. *)
From MaVerify Require Import Base Words Even Structure Aberration S0_Isomorphism S0_Families Relations Balanced.

Section Families.
Context {k : nat}.
Implicit Types (D u w : design k).

Lemma independent_A D i : independent D -> A i D = (0%N == i).
Proof.
move=> /no_relationP free; have relation : generated D [::] [::] by split; rewrite //= cards0.
by rewrite A_lengths (permP (generated_lengths relation isT)) /= addn0.
Qed.

Lemma independent_best D : (2 <= k)%N -> independent D -> complement_of_best D.
Proof.
move=> k2 free; apply: best_has_best_complement => // [[|i] // _ | D1 _ _ [[|i] []]]; rewrite ?A0 //.
  exact: independent_A.
by rewrite (independent_A _ free).
Qed.

Lemma half_fraction_generated D R : half_fraction D R -> exists w, generated D [:: w] [:: R].
Proof. by case=> w [<- relation]; exists w; split; rewrite //= times0 cards0. Qed.

Lemma half_fraction_A D R i : (0 < R)%N -> half_fraction D R -> A i D = ((0 == i) + (R == i))%N.
Proof.
move=> R0 /half_fraction_generated[w /generated_lengths same].
by rewrite A_lengths (permP (same _)) /= ?addn0 // inE eq_sym -lt0n.
Qed.

Lemma half_fraction_of_A D R : (0 < R)%N -> (forall i, A i D = (0 == i) + (R == i))%N -> half_fraction D R.
Proof.
move=> R0 pattern; have /eqP /cards1P[w /setP only] : A R D = 1%N by rewrite pattern eqxx ltn_eqF.
have /[!inE] /[!eqxx] /andP[is_word /eqP size] := only w.
exists w; split=> // u; rewrite /= times0 !inE; split=> [u_word | /orP[] /eqP -> //]; last exact: word0.
rewrite -cards_eq0 -in_set1 -only inE u_word !(eq_sym #|u|) /=.
have : A #|u| D <> 0%N by move/no_wordP/(_ u u_word).
by rewrite pattern; do 2 case: (_ == _).
Qed.

Lemma half_fraction_exists R : (3 <= R <= k + 1)%N -> exists2 D : design k, #|D| = (k + 1)%N & half_fraction D R.
Proof.
case: R => // R; rewrite addn1 !ltnS => /andP[long fits].
have [B size /no_relationP free] := independent_exists (leqnn k).
have [u sub size_u] : exists2 u : design k, u \subset B & #|u| = R by apply: subset_of_size; rewrite size.
have new : \sum_(c in u) c \notin B by apply: (sum_is_new free sub); rewrite /= times0 size_u gtn_eqF.
exists (\sum_(c in u) c |: B); first by rewrite cardsU1 new size.
exists (\sum_(c in u) c |: u); split; last exact: relation_step.
by rewrite cardsU1 size_u (contra (subsetP sub _) new).
Qed.

Definition longest_even (n : nat) := if odd n then (n - 1)%N else n.

Lemma longest_evenE n : longest_even n = (2 * (n %/ 2))%N.
Proof. by rewrite /longest_even; case: ifP; lia. Qed.

Lemma longest_even_range : (3 <= k -> 3 <= longest_even (k + 1) <= k + 1)%N.
Proof. by rewrite longest_evenE; lia. Qed.

Lemma half_fraction_best D : (2 <= k)%N -> #|D| = (k + 1)%N -> half_fraction D (longest_even (k + 1)) ->
  complement_of_best D.
Proof.
move=> k2 size; rewrite longest_evenE => /half_fraction_generated[w relation].
apply: (two_lengths_best (h := (k + 1) %/ 2) k2 _ relation size); rewrite ?size /= ?mem_head //; clear -k2; lia.
Qed.

Lemma same_pattern D1 D2 : ~ less_aberration D1 D2 -> ~ less_aberration D2 D1 -> forall i, A i D1 = A i D2.
Proof.
move=> not12 not21; elim/ltn_ind => i IH; case: (ltngtP (A i D1) (A i D2)) => // less.
  by case: not12; exists i.
by case: not21; exists i; split=> // j /IH.
Qed.

Lemma complement_is_best D : (2 <= k)%N -> complement_of_best D -> even D /\ minimum_aberration_among_even D.
Proof.
move=> k2 [[D1 pair] /(_ _ pair) /(best_complement k2 pair) best].
by split; first exact: complementary_even (complementary_sym pair).
Qed.

Lemma best_is_half_fraction D D' : (2 <= k)%N -> complementary D D' -> #|D'| = (k + 1)%N ->
  minimum_aberration_among_even D -> half_fraction D' (longest_even (k + 1)).
Proof.
move=> k2 pair size /(best_complement k2 pair) best.
have /longest_even_range range : (3 <= k)%N.
  by have := complementary_sizes pair; rewrite size; move: #|D| (k2); case: (k) => [|[|[|]]] // n; clear; lia.
have R0 : (0 < longest_even (k + 1))%N by case: (longest_even _) range.
have [D1 size1 half] := half_fraction_exists range.
have [even1 best1] := complement_is_best k2 (half_fraction_best k2 size1 half).
apply: half_fraction_of_A => // i; rewrite -(half_fraction_A i R0 half); apply: same_pattern.
  by apply: best1; rewrite ?size //; apply: complementary_even (complementary_sym pair).
by apply: best; rewrite ?size.
Qed.

Lemma best_even_is_best D : even D -> 5 * N k / 16 < factors D -> minimum_aberration_among_even D ->
  minimum_aberration D.
Proof.
move=> /even_resolution_4 IV large best D1 same less; apply: (best _ _ same less).
by apply: large_designs_are_even (resolution_of_less less IV) _; rewrite /factors same.
Qed.

Lemma small_complement_in_range D D' : (6 <= k)%N -> complementary D D' -> (#|D'| <= k + 3)%N ->
  5 * N k / 16 < factors D.
Proof.
move=> k6 /complementary_sizes; rewrite share_lt //.
suff : (16 * (k + 3) < 3 * 2 ^ k)%N by move: #|D| #|D'| (2 ^ k)%N => n m runs; lia.
by rewrite -(subnKC k6); elim: (k - 6)%N => // j; rewrite (addnS 6) expnS; move: (2 ^ _)%N => runs; lia.
Qed.
End Families.
