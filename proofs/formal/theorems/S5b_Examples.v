From MaVerify Require Import Base ClosingExamples.
From MaVerify Require Import statements.S5b_Examples.
Unset Implicit Arguments.

Theorem example_at_64_runs : example_at_64_runs.
Proof. exact: first_is_best. Qed.
Example example_at_64_runs_example := example_at_64_runs _ _ _ first_pair first_defined.

Theorem example_at_128_runs : example_at_128_runs.
Proof. exact: second_is_best. Qed.
Example example_at_128_runs_example := example_at_128_runs _ _ _ second_pair second_defined.
