(* The two ends of the range of the structure theorem: at 5N/16 factors a design of resolution IV need not be even, and
   at N/2 it is a maximal even design. *)
From MaVerify Require Import Base S0_Isomorphism Words Characters Even Yates Evaluation Structure Linear.

(* Proves by counting that a given design has resolution IV or more. *)
Ltac short_words := case=> [|[|[|[|?]]]] ?; [discriminate | count_words.. | discriminate].

Lemma resolution_of_sum_free k (D : design k) : {in D &, forall a b, a + b \notin D} -> resolution_at_least 4 D.
Proof.
move=> free [|[|[|[|]]]] // _; rewrite ?A2 //; apply/no_word_seqP.
  case=> [|a []] //= _ /andP[aD _] _; rewrite big_seq1 => zero.
  by move: (free a a aD aD); rewrite add_self -zero aD.
case=> [|a [|b [|c []]]] //= _ /and4P[aD bD cD _] _ /eqP; rewrite 2!big_cons big_seq1 add_eq0 => /eqP sum.
by move: (free b c bD cD); rewrite -sum aD.
Qed.

Section Doubling.
Variables (k : nat) (D : design k).

Definition doubled : design (1 + k) := [set x | rsubmx x \in D].

Lemma card_doubled : #|doubled| = (2 * #|D|)%N.
Proof.
rewrite card_as_sum big_prefix mul2n -addnn -cardsE card_as_sum.
by congr (_ + _)%N; apply: eq_bigr => c _; rewrite rest_prefix.
Qed.

Lemma doubled_resolution : resolution_at_least 4 D -> resolution_at_least 4 doubled.
Proof. by move=> IV; apply: resolution_of_sum_free => x y; rewrite !inE raddfD; apply: sum_free. Qed.

Lemma doubled_even : even doubled -> even D.
Proof.
case/all_high_run => x; case: (prefixP x) => a v /subsetP inside; apply: (@projection_even _ v).
by apply/subsetP => c cD; have := inside (prefix false c); rewrite !inE rest_prefix high_prefix andbF; apply.
Qed.
End Doubling.

Lemma odd_design_exists k : (4 <= k)%N ->
  exists D : design k, resolution_at_least 4 D /\ factors D = 5 * N k / 16 /\ ~ even D.
Proof.
move/subnK <-; elim: (k - 4)%N => [|d [D [IV [size not_even]]]].
  exists (yates 4 [:: 1; 2; 4; 8; 15]%N); split; last split.
  - by short_words.
  - by evaluate.
  have one : A 5 (yates 4 [:: 1; 2; 4; 8; 15]%N) = 1%N by count_words.
  by move/(_ 5%N isT); rewrite one.
exists (doubled D); split; [exact: doubled_resolution | split; last by move/doubled_even].
by rewrite /factors card_doubled natrM -/(factors D) size /N addSn exprS; ring.
Qed.

Section Maximal.
Context {k : nat}.
Implicit Types D : design k.

Lemma largest_design D : resolution_at_least 4 D -> H k <= factors D -> exists v, v != 0 /\ D = maximal_even v.
Proof.
move=> IV; rewrite /H ler_pdivr_mulr // N_nat -natrM ler_nat => large; have positive := expn_gt0 2 k.
have /all_high_run[v inside] : even D.
  by apply: large_designs_are_even; rewrite // share_lt //; move: #|D| large => n; lia.
have /card_gt0P[c /(subsetP inside) /[1!inE] /high_neq0 nonzero] : (0 < #|D|)%N by move: #|D| large => n; lia.
exists v; split=> //; apply/eqP; rewrite eqEcard inside -(@leq_pmul2l 2) //.
by rewrite card_maximal_even // mulnC.
Qed.

Lemma maximal_even_size (v : column k) : v != 0 ->
  resolution_at_least 4 (maximal_even v) /\ factors (maximal_even v) = H k.
Proof.
move=> /card_maximal_even half; split; first exact/even_resolution_4/projection_even.
by rewrite /H N_nat -half natrM mulrC mulKf.
Qed.

Lemma largest_designs_isomorphic D1 D2 : resolution_at_least 4 D1 -> resolution_at_least 4 D2 ->
  factors D1 = H k -> factors D2 = H k -> isomorphic D1 D2.
Proof.
move=> /largest_design + /largest_design + size1 size2; rewrite size1 size2.
by case=> // v1 [nonzero1 ->] [// | v2 [nonzero2 ->]]; apply: maximal_even_isomorphic.
Qed.
End Maximal.
