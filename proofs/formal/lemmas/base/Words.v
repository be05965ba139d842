(* Sums of columns, and what it means that there is no word of length 1, 2, 3 or 4. *)
From MaVerify Require Import Base.

Lemma bit_cases (x : 'F_2) : x = 0 \/ x = 1.
Proof. by case: x => [[|[|]]] // lt; [left | right]; apply: val_inj. Qed.

Section Words.
Context {k : nat}.
Implicit Types (D w : design k) (a b c d : column k).

Lemma card_columns : #|{: column k}| = (2 ^ k)%N.
Proof. by rewrite card_mx card_Fp // mul1n. Qed.

Lemma add_self c : c + c = 0.
Proof. by apply/rowP => i; rewrite !mxE addrr_char2 // char_Fp. Qed.

Lemma add_eq0 a b : (a + b == 0) = (a == b).
Proof. by rewrite -(add_self b) (inj_eq (addIr b)). Qed.

Lemma add_twice a b : a + (a + b) = b.
Proof. by rewrite addrA add_self add0r. Qed.

Lemma no_wordP i D : A i D = 0%N <-> forall w, word D w -> #|w| <> i.
Proof.
split=> [/card0_eq none w is_word size | none]; first by move: (none w); rewrite !inE is_word size eqxx.
by apply: eq_card0 => w; rewrite !inE; apply/andP => -[/none + /eqP].
Qed.

Lemma no_word_seqP i D :
  A i D = 0%N <-> forall s, uniq s -> all (mem D) s -> size s = i -> \sum_(c <- s) c <> 0.
Proof.
rewrite no_wordP; split=> [none s distinct /allP sub size sum | none w /andP[/subsetP sub /eqP sum] size].
  apply: (none [set c in s]); last by rewrite cardsE (card_uniqP distinct).
  apply/andP; split; first by apply/subsetP => c /[1!inE] /sub.
  by rewrite -[X in _ == X]sum (big_uniq _ distinct); apply/eqP/eq_bigl => c; rewrite inE.
apply: (none (enum w)); rewrite ?enum_uniq -?cardE ?big_enum //.
by apply/allP => c; rewrite mem_enum => /sub.
Qed.

Lemma no_quadruple D :
  (forall a b c d, a \in D -> b \in D -> c \in D -> d \in D -> [/\ a <> b, a <> c & a <> d] -> a + b <> c + d) ->
  A 4 D = 0%N.
Proof.
move=> none; apply/no_word_seqP => -[|a [|b [|c [|d []]]]] //= /andP[+ _] /and5P[aD bD cD dD _] _ /eqP.
rewrite 3!big_cons big_seq1 addrA add_eq0 !inE => /norP[/eqP ab /norP[/eqP ac /eqP ad]] /eqP.
exact: none.
Qed.

Lemma A0 D : A 0 D = 1%N.
Proof.
rewrite -(cards1 (set0 : design k)); apply: eq_card => w; rewrite !inE cards_eq0 andbC.
by case: eqP => // ->; rewrite /word sub0set big_set0 eqxx.
Qed.

Lemma A2 D : A 2 D = 0%N.
Proof.
apply/no_word_seqP => -[|a [|b []]] //= + _ _ /eqP.
by rewrite big_cons big_seq1 add_eq0 inE => /[swap] ->.
Qed.

Lemma word_size D w : word D w -> (#|w| <= #|D|)%N.
Proof. by case/andP => /subset_leq_card. Qed.

Lemma A_long i D : (#|D| < i)%N -> A i D = 0%N.
Proof. by move=> long; apply/no_wordP => w /word_size; lia. Qed.

Lemma even_resolution_4 D : even D -> resolution_at_least 4 D.
Proof. by move=> is_even [|[|[|[|]]]] // _; rewrite ?A2 // is_even. Qed.

Lemma even_resolution_6 D : even D -> A 4 D = 0%N -> resolution_at_least 6 D.
Proof. by move=> is_even none [|[|[|[|[|[|]]]]]] // _; rewrite ?A2 // is_even. Qed.

Lemma column_neq0 D c : resolution_at_least 4 D -> c \in D -> c <> 0.
Proof.
move=> /(_ 1%N isT) /no_word_seqP /(_ [:: c]) + cD.
by rewrite big_seq1 /= cD; apply.
Qed.

Lemma sum_free D a b : resolution_at_least 4 D -> a \in D -> b \in D -> a + b \notin D.
Proof.
move=> IV aD bD; apply/negP => abD.
have /no_word_seqP /(_ [:: a + b; a; b]) := IV 3%N isT; apply=> //=; rewrite ?aD ?bD ?abD //.
  rewrite !inE -(add_eq0 _ a) -(add_eq0 (a + b) b) -(add_eq0 a b) [_ + a]addrC add_twice -addrA add_self addr0.
  by rewrite !(introF eqP (column_neq0 IV _)).
by rewrite big_cons big_cons big_seq1 add_self.
Qed.
End Words.
