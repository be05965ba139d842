From MaVerify Require Import Base S0_Isomorphism S0_Program Words MacWilliams Yates Evaluation Samples Rank.
From MaVerify Require Import Moments Folding Optimum.
From MaVerify Require Import statements.S4a_Program.
Unset Implicit Arguments.

Theorem macwilliams_identity : macwilliams_identity.
Proof. exact: @macwilliams. Qed.
Example macwilliams_identity_example := macwilliams_identity 4%N six 4%N.

Theorem equation_14_counterexample : equation_14_counterexample.
Proof.
rewrite /equation_14_counterexample /right_of_14 /power_sum; split; first by rewrite 2?card_yates.
do 2 (split; first by rewrite rank_yates; by_computing).
do 2 (split; first by case=> [|[|[|[|i]]]] range; [discriminate | count_words.. | discriminate]).
split; first by rewrite card_yates.
by apply/eqP/negbT/lt_eqF; evaluate.
Qed.

Theorem equation_14_repaired : equation_14_repaired.
Proof. exact: @words_from_moments. Qed.
Example equation_14_repaired_example := equation_14_repaired 4%N six 6%N.

Theorem equation_14_coefficients : equation_14_coefficients.
Proof. by move=> n i w; rewrite sequences_count card_ord. Qed.
Example equation_14_coefficients_example := equation_14_coefficients 3%N 4%N set0.

Theorem equation_14_short_words : equation_14_short_words.
Proof. by move=> k D i IV short n; rewrite [LHS]words_from_moments shorter_words_short. Qed.
Example equation_14_short_words_example := equation_14_short_words 4%N six 4%N six_resolution isT.

Theorem equation_15 : equation_15.
Proof. by move=> k D; rewrite [LHS]words_from_moments shorter_words_4. Qed.
Example equation_15_example := equation_15 4%N six.

Theorem equation_16 : equation_16.
Proof. by move=> k D j is_even full small; rewrite mirror_runs ?one_zero_run. Qed.
Example equation_16_example := equation_16 4%N six 2%N six_even six_rank ltac:(by rewrite card_yates).

Theorem equation_16_folding : equation_16_folding.
Proof. by move=> k D p k2 is_even full; apply: folding. Qed.
Example equation_16_folding_example := equation_16_folding 4%N six 4%N isT six_even six_rank isT.

Theorem equation_17 : equation_17.
Proof. by move=> k D k2 is_even full; apply: A4_from_folded. Qed.
Example equation_17_example := equation_17 4%N six isT six_even six_rank.

Theorem equation_18 : equation_18.
Proof. by move=> k D; rewrite [LHS]words_from_moments shorter_words_2. Qed.
Example equation_18_example := equation_18 4%N six.

Theorem equation_18_with_repeats : equation_18_with_repeats.
Proof. by move=> k s /=; rewrite second_moment_of_list [N k * _]mulrC mulfK ?N_neq0 // addrK mulrC mulKf. Qed.
Example equation_18_with_repeats_example := equation_18_with_repeats 2%N (map (yates_column 2) [:: 1; 2; 1]%N).

Theorem equation_19 : equation_19.
Proof. exact: @number_of_runs. Qed.
Example equation_19_example := equation_19 4%N six.

Theorem equation_19_distinct_runs : equation_19_distinct_runs.
Proof. by move=> k D /distinct_runs distinct; rewrite card_imset // card_columns N_nat. Qed.
Example equation_19_distinct_runs_example := equation_19_distinct_runs 4%N six six_rank.

Theorem equation_20 : equation_20.
Proof. by move=> k D k2 is_even full; case: (folded_feasible full is_even k2). Qed.
Example equation_20_example := equation_20 4%N six isT six_even six_rank.

Theorem equation_21 : equation_21.
Proof.
move=> R k D k2 is_even full; rewrite -ratr_nat (A4_from_folded full is_even k2).
exact/optimum_below/folded_feasible.
Qed.
Example equation_21_example := equation_21 [realFieldType of rat] 4%N six isT six_even six_rank.

Theorem equation_21_value : equation_21_value.
Proof.
move=> k D t k2 is_even full parity between; have is_feasible := folded_feasible full is_even k2.
have [y [_ [_ [best _]]]] := optimum_on_two k2 is_feasible.
by rewrite (A4_from_folded full is_even k2) -(optimum_value k2 best parity between); apply: best.2.
Qed.
Example equation_21_value_example := equation_21_value 4%N six 0%N isT six_even six_rank
  ltac:(by rewrite card_yates) ltac:(apply/andP; split; evaluate).
