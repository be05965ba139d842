From MaVerify Require Import Base S0_Codes Words Even Yates Evaluation Samples Rank.
From MaVerify Require Import MostFactors WeakMinimum LinearCodes SmallCodes.
From MaVerify Require Import statements.S3b_Codes.
Unset Implicit Arguments.

Lemma two_resolution : resolution_at_least 6 two.
Proof.
by apply: even_resolution_6 (complementary_even (complementary_sym six_and_two)) _; rewrite A_long ?card_yates.
Qed.

Lemma code_range : H 7 - (M6 7)%:R <= 55 <= H 7.
Proof.
apply/andP; split; last by evaluate.
by apply: (@le_trans _ _ (H 7 - 9)); [rewrite ler_add2l ler_opp2 ler_nat; apply: nine_in_128_runs | evaluate].
Qed.

Theorem attainment_needs_range : attainment_needs_range.
Proof.
have pair := @yates_complementary 4 15 1%N [:: 2; 4; 8; 14]%N [:: 7; 11; 13]%N isT.
split=> //; split; first exact: pair.
split; first by rewrite rank_yates; by_computing.
split; last by apply: loses_to_half_fraction (complementary_even pair); rewrite card_yates.
by apply: even_resolution_6 (complementary_even (complementary_sym pair)) _; rewrite A_long ?card_yates.
Qed.

Theorem attainment_in_range : attainment_in_range.
Proof.
by move=> k D D' k2 pair VI large; split; [apply: offset_met VI | apply: complement_is_weak_minimum VI large].
Qed.
Example attainment_in_range_example := attainment_in_range 4%N six two isT six_and_two two_resolution ltac:(evaluate).

Theorem attainment_construction : attainment_construction.
Proof.
move=> k n k2 /(complement_of_code k2)[D [D' [<- pair VI]]] large; exists D; split=> //.
by split; [apply: complement_is_weak_minimum VI large | exists D'].
Qed.
Example attainment_construction_example := attainment_construction 7%N 55%N isT code_range ltac:(evaluate).

Theorem inequality_11_counterexample : inequality_11_counterexample.
Proof. by split; last move/(leq_trans (varshamov_sum_grows nine_in_128_runs)). Qed.

Theorem inequality_11_repaired : inequality_11_repaired.
Proof. exact: varshamov_bound. Qed.
Example inequality_11_repaired_example := inequality_11_repaired 6%N 7%N isT isT.

Theorem inequality_11_needs_strict_sign : inequality_11_needs_strict_sign.
Proof. by split; last exact: M6_lt five_even_factors. Qed.

Theorem bch_codes : bch_codes.
Proof.
move=> r /ltnW /first_extended_code first; split; last by split; last exact: second_extended_code.
by move/punctured: first; rewrite addnK.
Qed.
Example bch_codes_example := bch_codes 4%N isT.

Theorem second_code_counterexample : second_code_counterexample.
Proof. by move=> r /ltnW /no_second_code. Qed.
Example second_code_counterexample_example := second_code_counterexample 2%N isT.

Theorem second_code_repaired : second_code_repaired.
Proof. by move=> r _; apply/punctured/second_extended_code. Qed.
Example second_code_repaired_example := second_code_repaired 4%N isT.

Theorem equation_12 : equation_12.
Proof. by move=> k D D' k2; apply: offset_met. Qed.
Example equation_12_example := equation_12 4%N six two isT six_and_two two_resolution.
