From MaVerify Require Import Base Even Structure Evaluation Samples.
From MaVerify Require Import statements.S1_Structure.
Unset Implicit Arguments.

Theorem structure_theorem : structure_theorem.
Proof. exact: @large_designs_are_even. Qed.
Example structure_theorem_example := structure_theorem 4%N six six_resolution ltac:(evaluate).

Theorem even_designs_are_projections : even_designs_are_projections.
Proof. by move=> k D k2; split=> [/(complement_exists k2) | [D' /complementary_even]]. Qed.
Example even_designs_are_projections_example := even_designs_are_projections 4%N six isT.

Theorem full_rank : full_rank.
Proof. by move=> k D v IV; apply: large_designs_span. Qed.
Example full_rank_example := full_rank 4%N six (yates_column 4 1) six_resolution ltac:(evaluate) first_column_neq0.
