From MaVerify Require Import Base S0_Tables Evaluation SidonChecker.
From MaVerify Require Import statements.S3c_Widened.
Unset Implicit Arguments.

Theorem theorem_3_widened : theorem_3_widened.
Proof. exact: sidon_complements. Qed.
Example theorem_3_widened_example :=
  theorem_3_widened 9%N 18%N 238%N isT ltac:(refine (introT andP (conj _ _)); evaluate).
