From MaVerify Require Import Base Even Yates Evaluation Samples.
From MaVerify Require Import S0_Families Relations Families FamilyK2 FamilyK3 FamilySamples.
From MaVerify Require Import statements.S5a_Families.
Unset Implicit Arguments.

Theorem family_independent : family_independent.
Proof. by move=> k D D' k2 pair _ /(independent_best k2)[_]; apply. Qed.
Example family_independent_example :=
  family_independent 4%N six two isT six_and_two ltac:(by rewrite card_yates) two_independent.

Theorem family_independent_exists : family_independent_exists.
Proof.
move=> k j k2 /independent_exists[D' size free].
by have [[D pair] _] := independent_best k2 free; exists D, D'.
Qed.
Example family_independent_exists_example := family_independent_exists 5%N 4%N isT isT.

Theorem family_k1 : family_k1.
Proof.
move=> k D D' k2 pair size; rewrite size; split; first exact: best_is_half_fraction.
by case/(half_fraction_best k2 size) => _; apply.
Qed.
Example family_k1_example :=
  family_k1 5%N _ _ isT ten_and_six ltac:(by rewrite card_yates).

Theorem family_k1_exists : family_k1_exists.
Proof.
move=> k k3; have [D' size half] := half_fraction_exists (longest_even_range k3).
by have [[D pair] _] := half_fraction_best (ltnW k3) size half; exists D, D'; rewrite size.
Qed.
Example family_k1_exists_example := family_k1_exists 5%N isT.

Theorem family_k2 : family_k2.
Proof. by move=> k q r b D' k4 size residue distinct free ->; apply: k2_best. Qed.
Example family_k2_example :=
  family_k2 4%N 1%N 1%N (base_column 4) _ isT erefl isT base_columns_distinct base_columns_independent erefl.

Theorem family_k2_exists : family_k2_exists.
Proof. exact: points_exist. Qed.
Example family_k2_exists_example := family_k2_exists 4%N.

Theorem family_k3_counterexample : family_k3_counterexample.
Proof.
do 3 (split; first by []); split; first exact: printed_32_blocks.
by case=> _ /(_ _ printed_32_pair); apply: (@printed_not_best 5 1) printed_32_blocks printed_32_pair.
Qed.

Theorem family_k3_counterexample_in_range : family_k3_counterexample_in_range.
Proof.
do 3 (split; first by []); split; first exact: printed_512_blocks.
by case=> -[D /complementary_sym /complementary_even + _]; apply: (@printed_not_even 9 1) printed_512_blocks.
Qed.

Theorem family_k3_not_minimal : family_k3_not_minimal.
Proof. exact: @printed_not_best. Qed.
Example family_k3_not_minimal_example :=
  family_k3_not_minimal 5%N 1%N _ _ _ isT erefl printed_32_blocks printed_32_pair.

Theorem family_k3_not_even : family_k3_not_even.
Proof. exact: @printed_not_even. Qed.
Example family_k3_not_even_example := family_k3_not_even 9%N 1%N _ _ isT erefl printed_512_blocks.

Theorem family_k3_repaired : family_k3_repaired.
Proof. by move=> k q r D' block k4 size residue; apply: repaired_best. Qed.
Example family_k3_repaired_example := family_k3_repaired 5%N 1%N 1%N _ _ isT erefl isT repaired_32_blocks.

Theorem family_k3_exists : family_k3_exists.
Proof. by move=> k q r k4 size residue; split; [apply: printed_exists | apply: repaired_exists]. Qed.
Example family_k3_exists_example := family_k3_exists 9%N 1%N 5%N isT erefl isT.

Theorem families_overall_needs_range : families_overall_needs_range.
Proof.
split; first by []; split; first exact: five_of_sixteen_pair.
split; first by rewrite card_yates.
split; last exact: five_of_sixteen_loses.
by apply: (independent_best _ _).2 five_of_sixteen_pair; last exact: listed_independent.
Qed.

Theorem families_overall : families_overall.
Proof. by move=> k D D' _ /complementary_even is_even _ best large; apply: best_even_is_best. Qed.
Example families_overall_example :=
  families_overall 4%N six two isT six_and_two ltac:(by rewrite card_yates) six_is_best ltac:(evaluate).

Theorem families_in_range : families_in_range.
Proof. exact: @small_complement_in_range. Qed.
Example families_in_range_example := families_in_range 6%N _ _ isT twenty_nine_and_three ltac:(by rewrite card_yates).
