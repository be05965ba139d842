(* The hypotheses of Theorem 4 and of the claim on maximum rank, for small designs. *)
From MaVerify Require Import Base S0_Fewest Words Even Yates Evaluation Samples YatesFacts Aberration Bounds.

Notation seven := (yates 3 [:: 1; 2; 3; 4; 5; 6; 7]%N).

(* There is no other set of 7 points. *)
Lemma seven_fewest : fewest_words 4 seven.
Proof.
suff whole (D : design 3) : 0 \notin D -> #|D| = 7%N -> D = [set~ 0].
  by move=> D /whole; rewrite card_yates // => /[apply] ->; rewrite -(whole seven) ?zero_notin_yates ?card_yates.
move=> nonzero size; apply/eqP; rewrite eqEcard subsetC sub1set inE nonzero.
by rewrite cardsC1 card_columns size.
Qed.

Lemma six_fewest : fewest_words_among_even 4 six.
Proof.
move=> D /(@A4_ge_offset 4 _ isT) + size; rewrite /factors size -(ler_nat [numDomainType of rat]).
by apply: le_trans; evaluate.
Qed.

Lemma six_best : minimum_aberration_among_even six.
Proof.
apply: (@best_complement 4 _ _ isT (complementary_sym six_and_two)) => D _ _ [i [+ _]].
have IV := even_resolution_4 (complementary_even (complementary_sym six_and_two)).
by case: i => [|[|[|i]]]; [rewrite 2!A0 | rewrite IV | rewrite IV | rewrite (@A_long _ _ two) ?card_yates].
Qed.
