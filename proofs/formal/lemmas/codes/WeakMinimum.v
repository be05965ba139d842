(* Weak minimum aberration. Above 5N/16 factors, a design has it if it meets the bound of Theorem 2. *)
From MaVerify Require Import Base S0_Codes Words Even Bounds Structure MostFactors Theorem3.

Section WeakMinimum.
Context {k : nat}.
Implicit Types D : design k.
Hypothesis k2 : (2 <= k)%N.

Lemma offset_met D D' : complementary D D' -> resolution_at_least 6 D' -> (A 4 D)%:R = offset k (factors D).
Proof. by move=> pair VI; rewrite (A4_from_complement k2 pair) VI // add0r. Qed.

Lemma M6_lt_by_LB m : 0 < LB k m%:R -> (M6 k < m)%N.
Proof.
move=> positive; apply: M6_lt => D size /(A4_ge_LB k2) /[swap] ->.
by rewrite /factors size leNgt positive.
Qed.

(* The two constant runs alone make the fourth moment too large. *)
Lemma large_without_quadruple D : even D -> 5 * N k / 16 < factors D -> A 4 D = 0%N -> (#|D| <= 4)%N.
Proof.
move=> /(complement_exists k2)[_ [v [nonzero [inside _]]]]; rewrite share_lt // => large none.
have : 0 <= mixed_fourth_moment (k := k) (factors D) (A 4 D)%:R.
  by rewrite (mixed_fourth_momentE nonzero inside) sumr_ge0 // => u _; apply: exprn_even_ge0.
rewrite /mixed_fourth_moment none mulr0 add0r subr_ge0 mulrBr mulrBr ler_subr_addr N_nat /factors.
rewrite -natrX -!natrM -natrD ler_nat; move: #|D| (2 ^ k)%N large => n runs large moment.
rewrite leqNgt; apply/negP => five; suff : (2 * n ^ 2 <= 3 * runs)%N by nia.
by rewrite -(@leq_pmul2l (n ^ 2)); nia.
Qed.

Lemma offset_is_weak_minimum D : even D -> 5 * N k / 16 < factors D -> (A 4 D)%:R = offset k (factors D) ->
  weak_minimum_aberration D.
Proof.
move=> is_even large met D1 R size high_resolution; have IV := even_resolution_4 is_even.
have least : (4 <= R)%N -> (A 4 D <= A 4 D1)%N.
  move=> R4; rewrite -(ler_nat [numDomainType of rat]) met; apply: offset_least => // i range.
  by apply: high_resolution; lia.
have [short | long | R4] := ltngtP R 4.
- split=> [i range|]; first by apply: IV; lia.
  by case: R short {high_resolution least} => [|R] short; [rewrite !A0 | rewrite IV].
- have /eqP none : A 4 D == 0%N by move: (least (ltnW long)); rewrite (high_resolution 4%N long) leqn0.
  have no_word i : (0 < i)%N -> A i D = 0%N.
    case: (ltngtP i 4) => [short positive | /(leq_ltn_trans (large_without_quadruple is_even large none)) | ->] //.
      by rewrite IV ?positive.
    by move/A_long.
  by split=> [i /andP[/no_word]|] //; rewrite no_word //; lia.
by rewrite R4 in least *; split; last exact: least.
Qed.

Lemma complement_is_weak_minimum D D' : complementary D D' -> resolution_at_least 6 D' -> 5 * N k / 16 < factors D ->
  weak_minimum_aberration D.
Proof. by move=> pair VI large; apply: offset_is_weak_minimum (complementary_even pair) large (offset_met pair VI). Qed.

Lemma complement_of_code (n : nat) : H k - (M6 k)%:R <= n%:R <= H k ->
  exists D D', [/\ #|D| = n, complementary D D' & resolution_at_least 6 D'].
Proof.
rewrite ler_subl_addr H_nat // -natrD !ler_nat -leq_subLR => /andP[/codes_up_to_M6[D' [size is_even none]] fits].
have [D /complementary_sym pair] := complement_exists k2 is_even.
exists D, D'; split=> //; last exact: even_resolution_6.
apply/eqP; rewrite -(eqn_add2r #|D'|) {2}size subnKC // -(eqr_nat [numDomainType of rat]) -H_nat //.
by rewrite (complementary_H pair) natrD.
Qed.

(* What a design of weak minimum aberration owes to the complement of a code. *)
Lemma weak_minimum_below_offset D : H k - (L k)%:R <= factors D <= H k -> weak_minimum_aberration D ->
  resolution_at_least 4 D /\ (A 4 D)%:R <= offset k (factors D).
Proof.
by move=> /(offset_attained k2)[D1 [size [IV <-]]] /(_ D1 4%N size IV)[]; rewrite ler_nat.
Qed.

Lemma weak_minimum_meets_offset D : H k - (L k)%:R <= factors D <= H k -> 5 * N k / 16 < factors D ->
  weak_minimum_aberration D -> (A 4 D)%:R = offset k (factors D).
Proof.
move=> range large /(weak_minimum_below_offset range)[IV below].
by apply/eqP; rewrite eq_le below offset_least.
Qed.
End WeakMinimum.

(* Theorem 3 reaches down to 5N/16 only up to 16 runs. *)
Lemma theorem_3_below_range k (n : nat) : (2 <= k)%N -> H k - (L k)%:R <= n%:R -> ~~ (5 * N k / 16 < n%:R) ->
  (n < 4)%N \/ k = 4%N /\ (n = 4%N \/ n = 5%N).
Proof.
move=> k2; rewrite share_lt // ler_subl_addr H_nat // -natrD ler_nat.
have [short | long] := ltnP k 6.
  have -> : L k = k by case: k k2 short => [|[|[|[|[|[|k]]]]]].
  by case: k k2 short => [|[|[|[|[|[|k]]]]]] // _ _; rewrite ?subSS subn0 !expnS expn0; lia.
have : (L k <= 2 ^ (k - 4) + 2 ^ (k - 5))%N.
  by rewrite /L; case: ifP => parity; rewrite leq_add ?expn_gt0 ?leq_exp2l //; lia.
have [j ->] : exists j, k = (j + 5)%N by exists (k - 5)%N; lia.
rewrite -!addnBA // !subSS !subn0 !expnD !expnS expn0.
by move: (L _) (expn_gt0 2 j) => l; move: (2 ^ j)%N => unit; lia.
Qed.

Lemma theorem_3_as_printed k (D : design k) : (2 <= k)%N -> H k - (L k)%:R <= factors D <= H k ->
  (k, #|D|) <> (4, 5)%N -> weak_minimum_aberration D -> (A 4 D)%:R = offset k (factors D).
Proof.
move=> k2 range other best; have [large | small] := boolP (5 * N k / 16 < factors D).
  exact: weak_minimum_meets_offset.
have [D1 [size [_ met]]] := offset_attained k2 range; have [_] := weak_minimum_below_offset k2 range best.
suff none : offset k (factors D) = 0 by rewrite none lern0 => /eqP ->.
case: (theorem_3_below_range k2 (proj1 (andP range)) small) => [few | [k4 [four | five]]].
- by rewrite -met A_long ?size.
- by rewrite /factors four k4 /offset (_ : H 4 - 4 = 4) ?subrr ?mul0r //; rewrite /H /N; field.
by case: other; rewrite five k4.
Qed.
