From mathcomp Require Import all_ssreflect algC.
From MaVerify Require Import Base S0_Codes S0_Isomorphism S0_Program Yates Evaluation Samples.
From MaVerify Require Import WeakMinimum Folding ExtremePoints Optimum.
From MaVerify Require Import statements.S6b_Minimum.
Unset Implicit Arguments.

Local Notation Q := [realFieldType of rat].

Lemma six_feasible : feasible 4 6 (folded six).
Proof. by have := folded_feasible six_rank six_even isT; rewrite card_yates. Qed.

Lemma first_solution : system_27 6 21 1%:R 10 (5 / 9) (274 / 9 : rat).
Proof. by split; evaluate. Qed.

(* Theorem 5 leaves no even design of resolution VI with m factors. *)
Lemma in_range k n m : (2 <= k)%N -> 0 < LB k m%:R -> 5 * N k / 16 < n%:R -> n%:R <= H k - m%:R ->
  5 * N k / 16 < n%:R < H k - (M6 k)%:R.
Proof.
move=> k2 /(M6_lt_by_LB k2) short -> /le_lt_trans; apply.
by rewrite ltr_add2l ltr_opp2 ltr_nat.
Qed.

(* With 50 factors in 128 runs, mu is the square of a fraction. *)
Lemma range_50 : 5 * N 7 / 16 < 50 < H 7 - (M6 7)%:R.
Proof. by apply: (in_range 7 50 14 isT); evaluate. Qed.

Lemma root_50 : (10 / 3) ^+ 2 = mu 7 50 :> rat.
Proof. by evaluate. Qed.

Theorem equation_26 : equation_26.
Proof. by move=> R k n x y; rewrite /= objectiveB objective_le. Qed.
Example equation_26_example := equation_26 Q 4%N 6%N (folded six) (fun=> 1).

Theorem equation_27 : equation_27.
Proof. by move=> R k n x k2; apply: optimum_on_two. Qed.
Example equation_27_example := equation_27 Q 4%N 6%N (folded six) isT six_feasible.

Theorem equation_27_feasible : equation_27_feasible.
Proof. by move=> k D k2 is_even full; apply: folded_feasible. Qed.
Example equation_27_feasible_example := equation_27_feasible 4%N six isT six_even six_rank.

Theorem equation_27_value : equation_27_value.
Proof.
move=> R k n x t k2 /(optimum_on_two k2)[y [_ [_ [best _]]]] parity between.
by exists y; split; last exact: optimum_value.
Qed.
Example equation_27_value_example :=
  equation_27_value Q 4%N 6%N (folded six) 0%N isT six_feasible erefl ltac:(apply/andP; split; evaluate).

Theorem equation_28_counterexample : equation_28_counterexample.
Proof.
do 2 (split; first by []).
split; first exact: first_solution.
by case/pair_equal_spec => _; apply: (elimF eqP); apply: gt_eqF; evaluate.
Qed.

Theorem equation_28_repaired : equation_28_repaired.
Proof. by move=> R k n l g x_l x_g _ /(square_neq R) differ; rewrite pair_equal_spec; apply: system_solved. Qed.
Example equation_28_repaired_example := equation_28_repaired Q 6%N 21%N 1%N 10%N (5 / 9) (274 / 9) isT isT.

Theorem equation_29 : equation_29.
Proof. by move=> R k n l g x_l x_g _ /(square_neq R) differ; apply: value_at_solution. Qed.
Example equation_29_example := equation_29 Q 6%N 21%N 1%N 10%N (5 / 9) (274 / 9) isT isT first_solution.

Theorem appendix_minimum_counterexample : appendix_minimum_counterexample.
Proof.
move=> R k n root k2 range is_root; rewrite value_at_star ?mu_neq1 //.
exact/eqP/negbT/gt_eqF/printed_minimum_lt.
Qed.
Example appendix_minimum_counterexample_example :=
  appendix_minimum_counterexample [numFieldType of algC] 6%N 21%N (sqrtC (mu 6 21)) isT
    ltac:(apply: (in_range 6 21 11 isT); evaluate) (sqrtCK _).

Theorem appendix_minimum_repaired : appendix_minimum_repaired.
Proof. by move=> R k n l g x_l x_g k2; apply: above_minimum. Qed.
Example appendix_minimum_repaired_example := appendix_minimum_repaired Q 6%N 21%N 1%:R 10 (5 / 9) (274 / 9) isT
  (@square_neq Q 21 1 10 isT) first_solution ltac:(evaluate) ltac:(evaluate).

Theorem appendix_minimum_reached : appendix_minimum_reached.
Proof.
move=> R k n root k2 range is_root /=; rewrite value_at_star ?(@squares_differ _ k) ?mu_neq1 ?mu_gt1 //.
by do 3 split=> //; apply: system_at_star.
Qed.
Example appendix_minimum_reached_example := appendix_minimum_reached Q 7%N 50%N (10 / 3) isT range_50 root_50.

Theorem appendix_minimum_cancelled : appendix_minimum_cancelled.
Proof. by move=> R k n l g k2 differ; apply: cancelled. Qed.
Example appendix_minimum_cancelled_example :=
  appendix_minimum_cancelled Q 6%N 21%N 1%:R 10 isT (@square_neq Q 21 1 10 isT).

Theorem appendix_minimum_slope : appendix_minimum_slope.
Proof. by move=> R k n root k2 range is_root; split; [apply: slope_neq0 is_root | apply: slope_at_star]. Qed.
Example appendix_minimum_slope_example := appendix_minimum_slope Q 7%N 50%N (10 / 3) isT range_50 root_50.

Theorem appendix_minimum_saddle : appendix_minimum_saddle.
Proof.
move=> R k n root e k2 is_root /(saddle k2 is_root)[smaller larger] /=.
by rewrite cancelled_at_star //; do 2 split=> //; apply: stationary.
Qed.
Example appendix_minimum_saddle_example :=
  appendix_minimum_saddle Q 7%N 50%N (10 / 3) 1 isT root_50 ltac:(apply/andP; split; evaluate).
