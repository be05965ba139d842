From MaVerify Require Import Base MacWilliams Samples.
From MaVerify Require Import statements.S4a_Program.
Unset Implicit Arguments.

Theorem macwilliams_identity : macwilliams_identity.
Proof. exact: @macwilliams. Qed.
Example macwilliams_identity_example := macwilliams_identity 4%N six 4%N.
