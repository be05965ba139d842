(* The designs behind the counterexamples of Section 3: 5 factors in 16 runs, and 9 in 128. *)
From MaVerify Require Import Base S0_Codes Words Even Bounds Yates Evaluation MostFactors.

(* I = ABCDE *)
Notation half_fraction := (yates 4 [:: 1; 2; 4; 8; 15]%N).

Lemma half_fraction_resolution : resolution_at_least 5 half_fraction.
Proof. by case=> [|[|[|[|[|i]]]]] range; [discriminate | count_words.. | discriminate]. Qed.

Lemma five_even_factors (D : design 4) : #|D| = 5%N -> even D -> A 4 D <> 0%N.
Proof.
move=> size /(@A4_ge_offset 4 D isT) /[swap] ->; rewrite /factors size.
by apply/negP; rewrite -ltNge; evaluate.
Qed.

Lemma half_fraction_is_best : weak_minimum_aberration half_fraction.
Proof.
move=> D R; rewrite card_yates // => size high_resolution; have V := half_fraction_resolution.
have [short | long] := ltnP R 5.
  split=> [i range|]; first by apply: V; lia.
  by case: R short {high_resolution} => [|R] short; [rewrite 2!A0 | rewrite V].
have below i : (0 < i < 5)%N -> A i D = 0%N by move=> range; apply: high_resolution; lia.
have /eqP some : A 5 D <> 0%N.
  move=> none; apply: (five_even_factors size _ (below 4%N isT)) => i odd_i.
  by case: (ltngtP i 5) => [small | large | -> //]; [rewrite below ?odd_gt0 | rewrite A_long ?size].
have -> : R = 5%N by apply/eqP; rewrite eqn_leq long andbT leqNgt; apply: contra some => /(high_resolution 5%N) ->.
have one : A 5 half_fraction = 1%N by count_words.
by split; last rewrite one lt0n.
Qed.

Lemma loses_to_half_fraction (D : design 4) : #|D| = 5%N -> even D -> ~ weak_minimum_aberration D.
Proof.
move=> size is_even /(_ half_fraction 5%N _ half_fraction_resolution)[]; first by rewrite size card_yates.
by move/(_ 4%N isT)/(five_even_factors size is_even).
Qed.

Lemma nine_in_128_runs : (9 <= M6 7)%N.
Proof.
pose numbers := [:: 1; 2; 4; 8; 16; 31; 32; 64; 103]%N.
rewrite -[9%N]/(size numbers) -(@card_yates 7) //; apply: M6_ge; last by rewrite /numbers; count_words.
apply: (@projection_even _ (yates_column 7 127)); apply/subsetP => c /[1!inE] /mapP[y listed ->].
by rewrite inE high_yates; move: y listed; apply/allP.
Qed.
