From MaVerify Require Import Base S0_Fewest Words Even Yates Evaluation Samples YatesFacts Rank Replacement RankSamples.
From MaVerify Require Import statements.S3e_Rank.
Unset Implicit Arguments.

Theorem theorem_4_counterexample : theorem_4_counterexample.
Proof.
split; first exact: zero_notin_yates.
by split=> [D1 _ _|]; [rewrite A_long ?card_yates | rewrite rank_yates ?card_yates].
Qed.

Theorem theorem_4_even_counterexample : theorem_4_even_counterexample.
Proof.
split; first exact: (@yates_even 6 63).
split=> [D1 _ _|]; last by rewrite rank_yates ?card_yates.
by rewrite [A 4 _](_ : _ = 0%N) //; count_words.
Qed.

Theorem theorem_4_repaired : theorem_4_repaired.
Proof. exact: @rank_of_fewest_quadruples. Qed.
Example theorem_4_repaired_example :=
  theorem_4_repaired 3%N seven (@zero_notin_yates 3 [:: 1; 2; 3; 4; 5; 6; 7]%N isT) seven_fewest
    ltac:(rewrite -(ltr0n [numDomainType of rat]); evaluate).

Theorem theorem_4_even_repaired : theorem_4_even_repaired.
Proof. exact: @rank_of_fewest_even_quadruples. Qed.
Example theorem_4_even_repaired_example :=
  theorem_4_even_repaired 4%N six six_even six_fewest ltac:(rewrite -(ltr0n [numDomainType of rat]); evaluate).

Theorem maximum_rank : maximum_rank.
Proof. exact: @rank_of_best_complement. Qed.
Example maximum_rank_example := maximum_rank 4%N six two isT six_and_two six_best.
