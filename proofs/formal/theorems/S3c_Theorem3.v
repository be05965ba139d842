From MaVerify Require Import Base S0_Codes Structure Theorem3 WeakMinimum SmallCodes Yates Evaluation Samples.
From MaVerify Require Import statements.S3c_Theorem3.
Unset Implicit Arguments.

Lemma six_in_range : H 4 - (L 4)%:R <= factors six <= H 4.
Proof. by apply/andP; split; evaluate. Qed.

Lemma six_is_best : weak_minimum_aberration six.
Proof. by apply: (@offset_is_weak_minimum 4 isT _ six_even); evaluate. Qed.

Theorem theorem_3_needs_range : theorem_3_needs_range.
Proof.
split=> //; split; first by apply/andP; split; evaluate.
split; first exact: half_fraction_is_best.
by apply/eqP/negbT/lt_eqF; evaluate.
Qed.

Theorem theorem_3_in_range : theorem_3_in_range.
Proof. by move=> k D k2; apply: weak_minimum_meets_offset. Qed.
Example theorem_3_in_range_example := theorem_3_in_range 4%N six isT six_in_range ltac:(evaluate) six_is_best.

Theorem theorem_3_attained : theorem_3_attained.
Proof.
move=> k n k2 /(offset_attained k2)[D [<- [IV met]]] large; have is_even := large_designs_are_even IV large.
by exists D; do 3 split=> //; apply: offset_is_weak_minimum.
Qed.
Example theorem_3_attained_example :=
  theorem_3_attained 7%N 55%N isT ltac:(apply/andP; split; evaluate) ltac:(evaluate).

Theorem theorem_3_elsewhere : theorem_3_elsewhere.
Proof. exact: theorem_3_as_printed. Qed.
Example theorem_3_elsewhere_example :=
  theorem_3_elsewhere 4%N six isT six_in_range ltac:(by rewrite card_yates) six_is_best.

Theorem extended_codes_exist : extended_codes_exist.
Proof. exact: full_length_code. Qed.
Example extended_codes_exist_example := extended_codes_exist 9%N isT.
