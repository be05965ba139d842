From MaVerify Require Import Base S0_Tables Yates Evaluation OddColumns Tables.
From MaVerify Require Import statements.S4c_Tables.
Unset Implicit Arguments.

Theorem table_1_bounds : table_1_bounds.
Proof. exact: bounds_64. Qed.
Example table_1_bounds_example := table_1_bounds 21%N 203%N 204%N isT.

Theorem table_1_minima : table_1_minima.
Proof. by move=> n bound least D /minima_64[+ _]; apply. Qed.
Example table_1_minima_example :=
  table_1_minima 21%N 203%N 204%N (sample 6 21) isT (sample_size 6 21 isT) (sample_resolution 6 21).

Theorem table_1_attained : table_1_attained.
Proof. by move=> n bound least /minima_64[]. Qed.
Example table_1_attained_example := table_1_attained 21%N 203%N 204%N isT.

Theorem table_2_attribution : table_2_attribution.
Proof. exact: not_theorem_6. Qed.

Theorem table_2_bounds : table_2_bounds.
Proof. exact: bounds_128. Qed.
Example table_2_bounds_example := table_2_bounds 41%N 1643%N 1648%N isT.

Theorem table_2_minima : table_2_minima.
Proof. by move=> n bound least D /minima_128[+ _]; apply. Qed.
Example table_2_minima_example :=
  table_2_minima 41%N 1643%N 1648%N (sample 7 41) isT (sample_size 7 41 isT) (sample_resolution 7 41).

Theorem table_2_attained : table_2_attained.
Proof. by move=> n bound least /minima_128[]. Qed.
Example table_2_attained_example := table_2_attained 41%N 1643%N 1648%N isT.

Theorem table_2_widest_gap : table_2_widest_gap.
Proof. exact: widest_gap. Qed.
Example table_2_widest_gap_example := table_2_widest_gap 41%N 1643%N 1648%N isT.
