(* The designs with the fewest words of length 3. Those words and the solutions of x + y = z among the other columns
   add up to a constant. So above N/2 factors the other columns lie in a hyperplane. *)
From MaVerify Require Import Base S0_Fewest Words Characters MacWilliams Even Linear Rank Triples.

Lemma P3_formula j n : 6 * P 3 j n + (3 * n - 2) * P 1 j n = (n - 2 * j) ^+ 3.
Proof. by rewrite /P /binom unlock /=; field. Qed.

Lemma next_power q : (0 < q)%N -> exists j, (q <= 2 ^ j < 2 * q)%N.
Proof.
move=> some; have large : exists j, (q <= 2 ^ j)%N by exists q; apply/ltnW/ltn_expl.
case: (ex_minnP large) => -[|j] enough least; [exists 0%N | exists j.+1]; rewrite enough; first by lia.
by move: (least j); rewrite expnS; lia.
Qed.

Section ShortWords.
Context {k : nat}.
Implicit Types D : design k.

Lemma A1_eq0 D : A 1 D = 0%N <-> 0 \notin D.
Proof.
rewrite no_word_seqP; split=> [none | nonzero [|c []] //=].
  by apply/negP => zero; apply: (none [:: 0]); rewrite /= ?zero ?big_seq1.
by rewrite big_seq1 andbT => _ + _ zero; rewrite zero; apply/negP.
Qed.

Lemma triples_words D : 0 \notin D -> triples D = 6 * (A 3 D)%:R.
Proof.
move/A1_eq0 => none; apply/(@intr_inj [numDomainType of rat])/(mulfI (N_neq0 k)).
transitivity ((\sum_v transform D v ^+ 3)%:~R : rat); first by rewrite transform_cubes rmorphM rmorph_nat N_nat.
rewrite rmorph_sum; under eq_bigr do rewrite transformE rmorphX rmorphB rmorphM !rmorph_nat -P3_formula.
rewrite big_split -2!mulr_sumr -!macwilliams_runs none !mulr0 /= addr0.
by rewrite rmorphM !rmorph_nat mulrCA.
Qed.

Lemma A3_from_others D : 0 \notin D -> 6 * (A 3 D)%:R = most_triples (2 ^ k)%:R #|~: D|%:R - triples (~: D).
Proof.
move=> nonzero; have whole : subspace [set: column k] by split=> [|a b]; rewrite !inE.
by rewrite -card_columns -cardsT -(triples_complement whole (subsetT _)) setTD setCK addrC addKr triples_words.
Qed.

Lemma card_others D : #|~: D| = (2 ^ k - #|D|)%N.
Proof. by rewrite -card_columns -(cardsC D) addKn. Qed.

Lemma some_other D : 0 \notin D -> (0 < #|~: D|)%N.
Proof. by move=> nonzero; apply/card_gt0P; exists 0; rewrite inE. Qed.

Lemma small_even_design n : (2 * n < 2 ^ k)%N -> exists2 D : design k, even D & #|D| = n.
Proof.
case: n => [_ | n small]; first by exists set0; [apply: (projection_even (sub0set (maximal_even 0))) | apply: cards0].
have [|v /card_maximal_even half] := @some_column k; first by case: k small => //; lia.
have [|D /projection_even] := @subset_of_size _ (maximal_even v) n.+1; last by exists D.
by rewrite -(@leq_pmul2l 2) // half ltnW.
Qed.
End ShortWords.

Section Extension.
Context {h : nat}.
Implicit Types (S : design h) (c : column h).

Lemma mem_extension S b c : (prefix b c \in with_maximal_even S) = b || (c \in S).
Proof.
have other a (B : {pred column h}) : prefix (~~ a) c \in prefix a @: B = false.
  by apply/imsetP => -[x _ /(congr1 first_digit)]; rewrite !first_digit_prefix; case: a.
by case: b; rewrite inE (mem_imset _ _ (@prefix_inj _ _)) // (other true).
Qed.

Lemma zero_in_extension S : (0 \in with_maximal_even S) = (0 \in S).
Proof. by rewrite -prefix0 mem_extension. Qed.

Lemma others_of_extension S : ~: with_maximal_even S = prefix false @: ~: S.
Proof.
apply/setP => x; case: (prefixP x) => b c; rewrite in_setC mem_extension.
case: b; last by rewrite (mem_imset _ _ (@prefix_inj _ _)) inE.
by apply/esym/imsetP => -[a _ /(congr1 first_digit)]; rewrite !first_digit_prefix.
Qed.

Lemma card_others_extension S : #|~: with_maximal_even S| = #|~: S|.
Proof. by rewrite others_of_extension (card_imset _ (@prefix_inj _ _)). Qed.

Lemma triples_extension S : triples (~: with_maximal_even S) = triples (~: S).
Proof. by rewrite others_of_extension (triples_image _ prefix_linear (@prefix_inj _ _)). Qed.

Lemma card_extension S : #|with_maximal_even S| = (2 ^ h + #|S|)%N.
Proof.
move: (cardsC S) (cardsC (with_maximal_even S)); rewrite card_others_extension !card_columns expnD.
by move: #|S| #|~: S| #|with_maximal_even S| => s q n; lia.
Qed.

Lemma A3_extension S : 0 \notin S -> (A 3 (with_maximal_even S))%:R = factors S * N (1 + h) / 4 + (A 3 S)%:R.
Proof.
move=> nonzero; suff count : (2 * A 3 (with_maximal_even S) = #|S| * 2 ^ h + 2 * A 3 S)%N.
  apply: (@mulfI _ 2) => //; rewrite -natrM count natrD !natrM /N exprD natrX /factors.
  by move: #|S| (A 3 S) (2 ^+ h) => s a runs; field.
have := @A3_from_others _ (with_maximal_even S); rewrite zero_in_extension => /(_ nonzero).
move: (A3_from_others nonzero); rewrite card_others_extension triples_extension expnD.
rewrite -(@card_columns h) -(cardsC S) /most_triples.
by move: #|S| #|~: S| (A 3 S) (A 3 _) (triples _) => s q a b R; lia.
Qed.
End Extension.

Lemma most_triples_attained k j q : (j <= k)%N -> (q <= 2 ^ j < 2 * q)%N ->
  exists D : design k, [/\ 0 \notin D, #|~: D| = q & triples (~: D) = most_triples (2 ^ j)%:R q%:R].
Proof.
move=> /subnK <- near; elim: (k - j)%N => [|d [S [nonzero size most]]]; last first.
  by exists (with_maximal_even S); rewrite zero_in_extension card_others_extension triples_extension.
have [|D is_even size] := @small_even_design j (2 ^ j - q); first by lia.
have nonzero : 0 \notin D by apply/A1_eq0/is_even.
have others : #|~: D| = q by rewrite card_others size subKn //; case/andP: near.
exists D; split=> //; apply/esym/subr0_eq.
by rewrite -others -A3_from_others // is_even.
Qed.

Section Fewest.
Context {k : nat}.
Implicit Types D : design k.

Lemma fewest_triplesP D j : 0 \notin D -> (#|~: D| <= 2 ^ j < 2 * #|~: D|)%N ->
  fewest_words 3 D <-> triples (~: D) = most_triples (2 ^ j)%:R #|~: D|%:R.
Proof.
move=> nonzero near; have compare D1 : 0 \notin D1 -> #|~: D1| = #|~: D| ->
    (A 3 D <= A 3 D1)%N = (triples (~: D1) <= triples (~: D)).
  move=> /A3_from_others + size; move: (A3_from_others nonzero); rewrite size.
  by move: (most_triples _ _) (A 3 D) (A 3 D1) (triples _) (triples _); clear; lia.
split=> [fewest | most D1 nonzero1 size]; last first.
  have others : #|~: D1| = #|~: D| by rewrite !card_others size.
  by rewrite compare // most -others triples_le.
have [|D1 [nonzero1 size most]] := @most_triples_attained k j _ _ near.
  rewrite -ltnS -(@ltn_exp2l 2) //; apply: leq_trans (andP near).2 _.
  by rewrite expnS -card_columns leq_mul2l max_card.
apply/eqP; rewrite eq_le triples_le -most -compare // fewest //.
by apply/(@addIn #|~: D|); rewrite -{1}size !cardsC.
Qed.

Lemma least_A3 D j : 0 \notin D -> (N k - factors D <= N j < 2 * (N k - factors D)) ->
  fewest_words 3 D <-> (A 3 D)%:R = (N k - N j) * (N k + N j - 3 * (N k - factors D)) / 6.
Proof.
have -> : N k - factors D = #|~: D|%:R by rewrite card_others natrB -?N_nat // -card_columns max_card.
rewrite !N_nat -natrM ler_nat ltr_nat => nonzero /(fewest_triplesP nonzero) ->.
move: (A3_from_others nonzero); move: (2 ^ k)%N (2 ^ j)%N #|~: D| (A 3 D) (triples _) => n m q a R count.
have -> : (n%:R - m%:R) * (n%:R + m%:R - 3 * q%:R) = (most_triples n%:R q%:R - most_triples m%:R q%:R)%:~R :> rat.
  by rewrite /most_triples; ring.
have -> : most_triples n%:R q%:R = 6 * a%:R + R by rewrite count subrK.
move: (most_triples m%:R q%:R) => most.
have -> : (6 * a%:R + R - most)%:~R / 6 = a%:R + (R - most)%:~R / 6 :> rat by field.
split=> [-> | /eqP]; first by rewrite subrr mul0r addr0.
by rewrite addrC -subr_eq subrr eq_sym mulf_eq0 orbF intr_eq0 subr_eq0 => /eqP.
Qed.

Lemma hyperplane_of_fewest D : 0 \notin D -> fewest_words 3 D -> (2 ^ k <= 2 * #|D|)%N ->
  exists2 v, v != 0 & maximal_even v \subset D.
Proof.
move=> nonzero + large; have [j near] := next_power (some_other nonzero).
move/(fewest_triplesP nonzero near) => most; have /low_rankP[v v_neq0 /eqP] : (rank (~: D) < k)%N.
  apply: leq_ltn_trans (rank_of_most_triples near _) _; first by rewrite most.
  by rewrite -(@ltn_exp2l 2) //; move: near large; rewrite card_others; move: #|D| => n; lia.
by rewrite weight_eq0 setCS; exists v.
Qed.
End Fewest.

Lemma fewest_extension h (S : design h) : 0 \notin S -> fewest_words 3 (with_maximal_even S) <-> fewest_words 3 S.
Proof.
move=> nonzero; have [j near] := next_power (some_other nonzero).
rewrite (fewest_triplesP nonzero near) -triples_extension -card_others_extension.
by apply: fewest_triplesP; rewrite ?zero_in_extension ?card_others_extension.
Qed.
