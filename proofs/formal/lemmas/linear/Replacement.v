(* Theorem 4 as repaired, and the rank of a best complement. In a design of rank below k, a column outside the span can
   take the place of any other: the words that held the old column go, and the new one is in no word. *)
From MaVerify Require Import Base S0_Isomorphism S0_Fewest Words Characters Even Aberration Linear Rank.

Section Replacement.
Context {k : nat}.
Implicit Types (D w : design k) (a c v : column k).

Section Replace.
Variables (D : design k) (v a c : column k).
Hypotheses (low : weight v D = 0%N) (high_a : high v a) (cD : c \in D).

Let low_on b : b \in D -> high v b = false.
Proof. by move/eqP: low; rewrite weight_eq0 => /subsetP inside /inside /[!inE] /negPf. Qed.

Lemma card_replaced : #|a |: D :\ c| = #|D|.
Proof. by rewrite cardsU1 (cardsD1 c D) cD in_setD1 (contraTF (fun aD => negbT (low_on aD))) ?andbF. Qed.

Lemma word_replaced w : word (a |: D :\ c) w -> word D w && (c \notin w).
Proof.
case/andP; rewrite -subDset subsetD1 => /andP[sub without] sum.
suff absent : w :\ a = w by rewrite /word sum -absent sub.
apply/setDidPl; rewrite disjoint_sym disjoints1; apply: contraL sum => aw.
rewrite (big_setD1 a aw) /= add_eq0; apply: contraTneq high_a => ->.
by rewrite (big_morph _ (highDr v) (high0r v)) big1 // => b /(subsetP sub) /low_on.
Qed.

Lemma words_replaced i :
  [set w | word (a |: D :\ c) w & #|w| == i] \subset [set w | word D w & #|w| == i].
Proof. by apply/subsetP => w /[!inE] /andP[/word_replaced /andP[-> _]]. Qed.

Lemma A_replaced w : word D w -> c \in w -> (A #|w| (a |: D :\ c) < A #|w| D)%N.
Proof.
move=> is_word cw; apply/proper_card/properP; split; first exact: words_replaced.
exists w; rewrite inE eqxx andbT //.
by apply: contraL cw => /word_replaced /andP[].
Qed.
End Replace.

(* The new column can be taken from any maximal even design. *)
Lemma fewer_words D w v0 : (rank D < k)%N -> word D w -> w != set0 -> v0 != 0 -> exists D1,
  [/\ #|D1| = #|D|, D1 \subset maximal_even v0 :|: D, forall i, (A i D1 <= A i D)%N & (A #|w| D1 < A #|w| D)%N].
Proof.
move=> /low_rankP[v /some_high some low] is_word /set0Pn[c cw] /some_high some0.
have [a high_a high0_a] := outside_both (highDr v) (highDr v0) some some0.
have cD : c \in D by case/andP: is_word => /subsetP /(_ c cw).
exists (a |: D :\ c); split=> [||i|].
- exact: card_replaced low high_a cD.
- by rewrite setUSS ?subsetDl // sub1set inE.
- exact/subset_leq_card/(words_replaced c low high_a).
exact: A_replaced low high_a _ is_word cw.
Qed.

Lemma fewer_words_even D w : (rank D < k)%N -> word D w -> w != set0 -> even D -> exists D1,
  [/\ #|D1| = #|D|, even D1, forall i, (A i D1 <= A i D)%N & (A #|w| D1 < A #|w| D)%N].
Proof.
move=> low is_word /[dup] some /set0Pn[c cw] /all_high_run[v0 inside].
have nonzero : v0 != 0.
  by case/andP: is_word => /subsetP /(_ c cw) /(subsetP inside) /[1!inE] /high_neq0.
have [D1 [size]] := fewer_words low is_word some nonzero.
by rewrite (setUidPl inside) => /projection_even; exists D1.
Qed.

Lemma some_quadruple D : (0 < A 4 D)%N -> exists w, [/\ word D w, w != set0 & #|w| = 4%N].
Proof. by case/card_gt0P => w /[!inE] /andP[is_word /eqP size]; exists w; rewrite -card_gt0 size. Qed.

Lemma rank_of_fewest_quadruples D : 0 \notin D -> fewest_words 4 D -> (0 < A 4 D)%N -> rank D = k.
Proof.
move=> nonzero fewest /some_quadruple[w [is_word some four]].
apply/eqP; rewrite eqn_leq rank_le leqNgt; apply/negP => low.
have [v v_neq0] := some_column (leq_ltn_trans (leq0n _) low).
have [D1 [size /subsetP inside _]] := fewer_words low is_word some v_neq0.
by rewrite four ltnNge fewest //; apply: contra nonzero => /inside; rewrite !inE high0r.
Qed.

Lemma rank_of_fewest_even_quadruples D : even D -> fewest_words_among_even 4 D -> (0 < A 4 D)%N -> rank D = k.
Proof.
move=> is_even fewest /some_quadruple[w [is_word some four]].
apply/eqP; rewrite eqn_leq rank_le leqNgt; apply/negP => low.
by have [D1 [size even1 _]] := fewer_words_even low is_word some is_even; rewrite four ltnNge fewest.
Qed.

Lemma less_aberration_of_fewer D1 D2 j :
  (forall i, A i D1 <= A i D2)%N -> (A j D1 < A j D2)%N -> less_aberration D1 D2.
Proof.
move=> no_more fewer; have some : exists i, (A i D1 < A i D2)%N by exists j.
case: (ex_minnP some) => i less first; exists i; split=> // l; apply: contraTeq => differ.
by rewrite -leqNgt first // ltn_neqAle differ no_more.
Qed.

Lemma rank_of_best_even D : even D -> minimum_aberration_among_even D -> rank D = minn #|D| k.
Proof.
move=> is_even best; apply/eqP; rewrite eqn_leq leq_min rank_le_card rank_le geq_min /=.
case: (leqP k) => [_ | low]; rewrite ?orbT // rank_independent ?leqnn //; apply/forall_inP => w is_word.
apply: contraT => some; have [D1 [size even1 no_more fewer]] := fewer_words_even low is_word some is_even.
by case: (best D1 even1 size); apply: less_aberration_of_fewer no_more fewer.
Qed.

Lemma rank_of_best_complement D D' : (2 <= k)%N -> complementary D D' -> minimum_aberration_among_even D ->
  rank D' = minn #|D'| k.
Proof.
move=> k2 pair /(best_complement k2 pair); apply: rank_of_best_even.
exact: complementary_even (complementary_sym pair).
Qed.
End Replacement.
