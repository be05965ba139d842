(* The hypotheses of Theorem 7 for designs given by Yates numbers, and what (24) needs of the block words at i = 3. *)
From MaVerify Require Import Base S0_Blocking Yates YatesFacts Rank.

Lemma yates_blocks k r numbers : valid k (0%N :: numbers) -> valid k numbers -> size numbers = (2 ^ r - 1)%N ->
  (k - logn 2 (count_mem 0%N (run_weights k numbers)))%N = r -> block_columns r (yates k numbers).
Proof. by move=> /zero_notin_yates nonzero is_valid; rewrite /block_columns card_yates ?rank_yates. Qed.

Lemma yates_apart k numbers others : valid k (numbers ++ others) -> yates k numbers :&: yates k others = set0.
Proof.
move/yates_uniq; rewrite map_cat cat_uniq => /and3P[_ /hasPn apart _].
by apply/setP => c; rewrite !inE; apply/andP => -[+ /apart /negP].
Qed.

Lemma yates_residual k numbers blocks rest : valid k (0%N :: numbers) -> valid k blocks ->
  rest = [seq y <- all_numbers k | (y \notin 0%N :: numbers) && (y \notin blocks)] ->
  residual (yates k numbers) (yates k blocks) = yates k rest.
Proof.
move=> valid1 valid2 ->; apply/setP => c; have [y small ->] := yatesP c; rewrite mem_yates //; last first.
  by rewrite /valid filter_uniq ?iota_uniq //; apply/allP => x; rewrite mem_filter mem_iota => /andP[].
by rewrite mem_filter small andbT -(mem_yates valid1) // -(mem_yates valid2) // !inE yates_column0 negb_or.
Qed.

Lemma printed_24_at_3 k n r A0 A1 : printed_bracket k n r 3 (printed_alpha (r + 1)) 2 = 0 \/ A1 2%N = 0%N ->
  printed_24 k n r A0 A1 3 = printed_24 k n r A0 (fun=> 0%N) 3.
Proof. by move=> zero; congr (_ + _ + _ + _); rewrite 2!big_nat1 mulr0; case: zero => ->; rewrite ?mul0r ?mulr0. Qed.

Lemma block_words_long k s (D B : design k) : (#|D| < s)%N -> block_words s D B = 0%N.
Proof.
move=> long; apply: eq_card0 => w; rewrite inE; apply: contraTF long => /andP[/andP[sub _] /eqP <-].
by rewrite -leqNgt subset_leq_card.
Qed.
