From MaVerify Require Import Base Even Structure Sharp Evaluation Samples.
From MaVerify Require Import statements.S1_Structure.
Unset Implicit Arguments.

Theorem structure_theorem : structure_theorem.
Proof. exact: @large_designs_are_even. Qed.
Example structure_theorem_example := structure_theorem 4%N six six_resolution ltac:(evaluate).

Theorem even_designs_are_projections : even_designs_are_projections.
Proof. by move=> k D k2; split=> [/(complement_exists k2) | [D' /complementary_even]]. Qed.
Example even_designs_are_projections_example := even_designs_are_projections 4%N six isT.

Theorem structure_theorem_sharp : structure_theorem_sharp.
Proof. exact: odd_design_exists. Qed.
Example structure_theorem_sharp_example := structure_theorem_sharp 6%N isT.

Theorem largest_designs_are_maximal_even : largest_designs_are_maximal_even.
Proof. by move=> k D; split=> [[] | [v [/maximal_even_size[IV size] ->]]]; [apply: largest_design | rewrite size]. Qed.
Example largest_designs_are_maximal_even_example := largest_designs_are_maximal_even 4%N six.

Theorem maximal_even_design_unique : maximal_even_design_unique.
Proof. exact: @largest_designs_isomorphic. Qed.
Example maximal_even_design_unique_example :=
  maximal_even_design_unique 3%N (yates 3 [:: 1; 2; 4; 7]%N) (yates 3 [:: 4; 5; 6; 7]%N)
    ltac:(short_words) ltac:(short_words) ltac:(evaluate) ltac:(evaluate).

Theorem full_rank : full_rank.
Proof. by move=> k D v IV; apply: large_designs_span. Qed.
Example full_rank_example := full_rank 4%N six (yates_column 4 1) six_resolution ltac:(evaluate) first_column_neq0.
