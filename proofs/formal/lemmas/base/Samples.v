(* Small designs for the examples, with the facts that hypotheses ask of them. *)
From MaVerify Require Import Base Words Even Yates.

(* 6 factors in 16 runs, and the complement. Then 11 factors in 32 runs, and a complement with one word. *)
Notation six := (yates 4 [:: 1; 2; 4; 7; 8; 11]%N).
Notation two := (yates 4 [:: 13; 14]%N).
Notation eleven := (yates 5 [:: 11; 13; 14; 16; 19; 21; 22; 25; 26; 28; 31]%N).
Notation five := (yates 5 [:: 1; 2; 4; 7; 8]%N).

(* The run 15 is high on the columns of odd weight. *)
Lemma six_and_two : complementary six two.
Proof. exact: (@yates_complementary 4 15). Qed.

Lemma eleven_and_five : complementary eleven five.
Proof. exact: (@yates_complementary 5 31). Qed.

Lemma six_even : even six.
Proof. exact: complementary_even six_and_two. Qed.

Lemma six_resolution : resolution_at_least 4 six.
Proof. exact: even_resolution_4 six_even. Qed.

Lemma first_column_neq0 : yates_column 4 1 != 0.
Proof. by apply/rV0Pn; exists ord0; rewrite mxE. Qed.
