(* M_6(k) is the largest size of an even design of resolution VI, and every smaller size occurs.
   Varshamov's greedy choice of columns bounds it from below. *)
From MaVerify Require Import Base S0_Codes Words Characters Even Sidon.

Section MostFactors.
Context {k : nat}.
Implicit Types (D w : design k) (v c : column k).

Lemma long_even_wordsP D :
  reflect (even D /\ A 4 D = 0%N) [forall w, word D w && (w != set0) ==> ~~ odd #|w| && (6 <= #|w|)%N].
Proof.
apply: (iffP forallP) => [long | [is_even none] w].
  by split=> [i odd_i|]; apply/no_wordP => w is_word; move: (long w); rewrite is_word -card_gt0; move: #|w| => j; lia.
have absent i : A i D = 0%N -> word D w -> #|w| != i by move=> /no_wordP absent /absent /eqP.
apply/implyP; rewrite -card_gt0 => /andP[is_word positive]; apply/andP; split.
  by apply/negP => /is_even /absent /(_ is_word); rewrite eqxx.
rewrite leqNgt; apply/negP => short; have /(_ #|w|) := even_resolution_6 is_even none.
by rewrite positive short => /(_ isT) /absent /(_ is_word); rewrite eqxx.
Qed.

Lemma M6_ge D : even D -> A 4 D = 0%N -> (#|D| <= M6 k)%N.
Proof. by move=> is_even none; apply/leq_bigmax_cond/long_even_wordsP. Qed.

Lemma no_word_subset i D1 D : D1 \subset D -> A i D = 0%N -> A i D1 = 0%N.
Proof.
move=> sub /no_wordP none; apply/no_wordP => w /andP[inside sum].
by apply: none; rewrite /word sum (subset_trans inside).
Qed.

Lemma empty_no_word i : (0 < i)%N -> A i (set0 : design k) = 0%N.
Proof. by move=> positive; rewrite A_long ?cards0. Qed.

Lemma M6_attained : exists D, [/\ #|D| = M6 k, even D & A 4 D = 0%N].
Proof.
rewrite /M6 (bigmax_eq_arg set0); last by apply/long_even_wordsP; split=> [i /odd_gt0|]; apply: empty_no_word.
case: arg_maxnP => [|D /long_even_wordsP[is_even none] _]; last by exists D.
by apply/long_even_wordsP; split=> [i /odd_gt0|]; apply: empty_no_word.
Qed.

Lemma codes_up_to_M6 : codes_up_to k (M6 k).
Proof.
have [D [<- is_even none]] := M6_attained; move=> m /subset_of_size[D1 sub size].
by exists D1; split=> [|i /is_even|] //; apply: no_word_subset sub _ || apply: no_word_subset sub.
Qed.

Lemma M6_lt m : (forall D, #|D| = m -> even D -> A 4 D <> 0%N) -> (M6 k < m)%N.
Proof. by move=> some; rewrite ltnNge; apply/negP => /codes_up_to_M6[D [/some]]. Qed.

Definition sums (i : nat) D : design k := (fun w => \sum_(c in w) c) @: [set w : design k | w \subset D & #|w| == i].

Lemma card_sums i D : (#|sums i D| <= 'C(#|D|, i))%N.
Proof. by rewrite -cards_draws leq_imset_card. Qed.

Lemma no_word_added i D c : A i.+1 D = 0%N -> c \notin sums i D -> A i.+1 (c |: D) = 0%N.
Proof.
move=> /no_wordP none /imsetP fresh; apply/no_wordP => w /andP[]; rewrite -subDset.
have [cw | /negPf outside] := boolP (c \in w); last first.
  by rewrite (setDidPl _) => [sub sum|]; [apply/none/andP | rewrite disjoint_sym disjoints1 outside].
rewrite (big_setD1 c) // (cardsD1 c w) cw add_eq0 => sub /eqP sum [size].
by apply: fresh; exists (w :\ c); rewrite // inE sub -size /=.
Qed.

(* A further column need only avoid the old ones and their sums of three. *)
Lemma M6_grows m : (2 <= k)%N -> (m <= M6 k)%N -> (2 * (m + 'C(m, 3)) < 2 ^ k)%N -> (m < M6 k)%N.
Proof.
move=> k2 /codes_up_to_M6[D [<- /(complement_exists k2)[_ [v [nonzero [inside _]]]] none]] room.
have /subsetPn[c high_c] : ~~ (maximal_even v \subset D :|: sums 3 D).
  apply: contraTN room => /subset_leq_card covered; rewrite -leqNgt -(card_maximal_even nonzero) leq_mul2l /=.
  by rewrite (leq_trans covered) // (leq_trans (leq_card_setU _ _)) // leq_add2l card_sums.
rewrite inE => /norP[new fresh]; have := @M6_ge (c |: D); rewrite cardsU1 new; apply; last exact: no_word_added.
by apply: (@projection_even _ v); rewrite subUset sub1set high_c.
Qed.
End MostFactors.

Lemma varshamov_sum_grows : {homo varshamov_sum : x y / (x <= y)%N}.
Proof. by move=> x y le; rewrite !leq_add ?leq_bin2l ?leq_sub2r. Qed.

Lemma varshamov_room m : (2 * (m + 'C(m, 3)) <= varshamov_sum m.+1 + 1)%N.
Proof.
rewrite /varshamov_sum subn1; case: m => //= m; rewrite !binS bin0 !bin1.
by move: 'C(m, 2) 'C(m, 3) 'C(m, 4) => pairs triples quadruples; lia.
Qed.

Lemma varshamov_bound k x : (2 <= k)%N -> (varshamov_sum x < 2 ^ k - 1)%N -> (x <= M6 k)%N.
Proof.
move=> k2; elim: x => // m IH room; apply: M6_grows => //.
  exact/IH/(leq_ltn_trans _ room)/varshamov_sum_grows.
by rewrite (leq_ltn_trans (varshamov_room m)) // addnC -ltn_subRL.
Qed.
