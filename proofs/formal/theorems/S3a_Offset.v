From MaVerify Require Import Base Bounds Samples.
From MaVerify Require Import statements.S3a_Offset.
Unset Implicit Arguments.

Theorem corollary_2 : corollary_2.
Proof. exact: @A4_from_complement. Qed.
Example corollary_2_example := corollary_2 5%N eleven five isT eleven_and_five.

Theorem theorem_2 : theorem_2.
Proof. exact: @A4_ge_offset. Qed.
Example theorem_2_example := theorem_2 4%N six isT six_even.
