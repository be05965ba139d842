From MaVerify Require Import Base S0_Codes Evaluation OddColumns Remarks.
From MaVerify Require Import statements.S3d_M6.
Unset Implicit Arguments.

Theorem m6_at_64_runs : m6_at_64_runs.
Proof. exact: M6_6. Qed.

Theorem m6_largest_x : m6_largest_x.
Proof. exact: largest_x_6. Qed.
Example m6_largest_x_example := m6_largest_x 7%N.

Theorem m6_range_at_64_runs : m6_range_at_64_runs.
Proof. by rewrite /m6_range_at_64_runs; evaluate. Qed.

Theorem m6_equation_12 : m6_equation_12.
Proof. exact: equation_12_at_64_runs. Qed.
Example m6_equation_12_example := m6_equation_12 (sample 6 32) range_of_32 best_of_32.

Theorem m6_resolution : m6_resolution.
Proof. exact: complement_resolution_at_64_runs. Qed.
Example m6_resolution_example := m6_resolution (sample 6 24) rest_of_24 range_of_24 pair_of_24.

Theorem m6_range_at_128_runs : m6_range_at_128_runs.
Proof. by rewrite /m6_range_at_128_runs; evaluate. Qed.
