From MaVerify Require Import Base S0_Blocking Yates Evaluation Samples YatesFacts Rank Blocking BlockingSamples.
From MaVerify Require Import statements.S6a_Blocking.
Unset Implicit Arguments.

Local Ltac hypotheses :=
  split; [by [] | split; [exact: yates_blocks | split; [exact: zero_notin_yates | split; [exact: yates_apart |]]]];
  split; [by rewrite rank_yates | split; first by rewrite card_yates].

Theorem theorem_7_counterexample : theorem_7_counterexample.
Proof.
red; cbv zeta; hypotheses; rewrite (@yates_residual _ _ _ [:: 6; 7]%N) // printed_24_at_3; last by left; evaluate.
by apply/eqP; rewrite lt_eqF //; evaluate.
Qed.

Theorem theorem_7_four_blocks_counterexample : theorem_7_four_blocks_counterexample.
Proof.
red; cbv zeta; hypotheses; rewrite (@yates_residual _ _ _ [::]) // printed_24_at_3.
  by apply/eqP; rewrite lt_eqF //; evaluate.
by right; rewrite block_words_long ?card_yates.
Qed.

Theorem theorem_7_repaired : theorem_7_repaired.
Proof. by move=> k r D B i range blocks nonzero /eqP; rewrite setI_eq0; apply: repaired_equation_24. Qed.
Example theorem_7_repaired_example :=
  theorem_7_repaired 4%N 2%N (yates 4 [:: 4; 5; 8; 10; 12; 15]%N) (yates 4 [:: 1; 2; 3]%N) 4%N
    isT ltac:(exact: yates_blocks) ltac:(exact: zero_notin_yates) ltac:(exact: yates_apart).

Theorem equation_25_even : equation_25_even.
Proof. by move=> k D D' l pair; rewrite even_block_words // oddM. Qed.
Example equation_25_even_example := equation_25_even 5%N eleven five 2%N eleven_and_five.

Theorem equation_25_odd : equation_25_odd.
Proof. by move=> k D D' l pair; rewrite odd_block_words // oddD oddM. Qed.
Example equation_25_odd_example := equation_25_odd 5%N eleven five 1%N eleven_and_five.
