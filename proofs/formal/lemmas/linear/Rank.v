(* Subspaces, spans and rank. The span of a design has 2^rank columns, and each of its runs comes 2^(k - rank) times. *)
From MaVerify Require Import Base S0_Isomorphism Words Characters Yates.

Section Rank.
Context {k : nat}.
Implicit Types (B D U w : design k) (a b c v : column k).

Definition subspace U := 0 \in U /\ {in U &, forall a b, a + b \in U}.
Definition linear_span D : design k := [set \sum_(c in w) c | w : design k in powerset D].

Lemma subspace_shift U a b : subspace U -> a \in U -> (a + b \in U) = (b \in U).
Proof. by case=> _ closed aU; apply/idP/idP => /(closed _ _ aU); rewrite ?add_twice. Qed.

Lemma hyperplane_subspace v : subspace (~: maximal_even v).
Proof. by split=> [|a b]; rewrite !inE ?high0r // highDr => /negPf ->. Qed.

(* Adding two subsets cancels the columns that they share. *)
Lemma add_subsets w1 w2 : \sum_(c in w1) c + \sum_(c in w2) c = \sum_(c in [set c | (c \in w1) (+) (c \in w2)]) c.
Proof.
rewrite !(big_mkcond (fun c => c \in _)) -big_split; apply: eq_bigr => c _ /=; rewrite inE.
by case: (c \in w1); case: (c \in w2); rewrite ?add_self ?addr0 ?add0r.
Qed.

Lemma difference_subset D w1 w2 : w1 \subset D -> w2 \subset D -> [set c | (c \in w1) (+) (c \in w2)] \subset D.
Proof.
move=> /subsetP sub1 /subsetP sub2; apply/subsetP => c /[1!inE].
by case: (boolP (c \in w1)) => [/sub1 | _ /sub2].
Qed.

Lemma sum_in_span D w : w \subset D -> \sum_(c in w) c \in linear_span D.
Proof. by move=> sub; apply/imsetP; exists w; rewrite ?inE. Qed.

Lemma span_subspace D : subspace (linear_span D).
Proof.
split; first by have := sum_in_span (sub0set D); rewrite big_set0.
move=> _ _ /imsetP[w1 /[1!inE] sub1 ->] /imsetP[w2 /[1!inE] sub2 ->].
by rewrite add_subsets sum_in_span ?difference_subset.
Qed.

Lemma subset_span D : D \subset linear_span D.
Proof. by apply/subsetP => c; rewrite -sub1set => /sum_in_span; rewrite big_set1. Qed.

Lemma span_least D U : subspace U -> D \subset U -> linear_span D \subset U.
Proof.
move=> [zero closed] inside; apply/subsetP => _ /imsetP[w /[1!inE] /subset_trans /(_ inside) /subsetP sub ->].
exact: (big_ind (fun c => c \in U)).
Qed.

Lemma independentP D : reflect (forall w, word D w -> w = set0) (independent D).
Proof. by apply: (iffP forall_inP) => none w /none /eqP. Qed.

Lemma card_span_independent B : independent B -> #|linear_span B| = (2 ^ #|B|)%N.
Proof.
move/independentP => none; rewrite card_in_imset ?card_powerset // => w1 w2 /[!inE] sub1 sub2 /eqP.
rewrite -add_eq0 add_subsets => /(conj (difference_subset sub1 sub2)) /andP /none /setP same.
by apply/setP => c; move: (same c); rewrite !inE; case: (c \in w1); case: (c \in w2).
Qed.

Lemma independentU1 B c : independent B -> c \notin linear_span B -> independent (c |: B).
Proof.
move=> /independentP none outside; apply/independentP => w /andP[]; rewrite -subDset => sub.
case: (boolP (c \in w)) => [cw | cw sum].
  by rewrite (big_setD1 c cw) /= add_eq0 => /eqP cE; move: outside; rewrite cE sum_in_span.
by apply: none; rewrite /word sum andbT -(setDidPl (_ : [disjoint w & [set c]])) // disjoint_sym disjoints1.
Qed.

Lemma rank_ge B D : B \subset D -> independent B -> (#|B| <= rank D)%N.
Proof. by move=> sub free; apply: leq_bigmax_cond; rewrite sub. Qed.

Lemma basis_exists D : exists B, [/\ B \subset D, independent B, #|B| = rank D & linear_span B = linear_span D].
Proof.
pose free_subset := [pred B : design k | (B \subset D) && independent B].
have [|B /andP[sub free] size] := @eq_bigmax_cond _ free_subset (fun B => #|B|).
  by apply/card_gt0P; exists set0; rewrite inE sub0set; apply/independentP => w /andP[]; rewrite subset0 => /eqP.
have {}size : rank D = #|B| by [].
exists B; split=> //; apply/eqP; rewrite eqEsubset !span_least //; try exact: span_subspace.
  apply/subsetP => c cD; apply: contraT => outside.
  have := @rank_ge (c |: B) D; rewrite subUset sub1set cD sub independentU1 // cardsU1 size.
  by rewrite (contra (subsetP (subset_span B) c)) // ltnn; apply.
exact: subset_trans (subset_span D).
Qed.

Lemma card_span D : #|linear_span D| = (2 ^ rank D)%N.
Proof. by have [B [_ free <- <-]] := basis_exists D; apply: card_span_independent. Qed.

Lemma rank_le D : (rank D <= k)%N.
Proof. by rewrite -(@leq_exp2l 2) // -card_span -card_columns max_card. Qed.

Lemma rank_le_card D : (rank D <= #|D|)%N.
Proof. by have [B [/subset_leq_card + _ <- _]] := basis_exists D. Qed.

Lemma rank_independent D : independent D -> rank D = #|D|.
Proof. by move=> free; apply/eqP; rewrite eqn_leq rank_le_card rank_ge. Qed.

Lemma weight_eq0 v D : (weight v D == 0%N) = (D \subset ~: maximal_even v).
Proof.
rewrite cards_eq0 -disjoints_subset -setI_eq0; congr (_ == _).
by apply/setP => c; rewrite !inE.
Qed.

Lemma weight_span v D : (weight v (linear_span D) == 0%N) = (weight v D == 0%N).
Proof.
rewrite 2!weight_eq0; apply/idP/idP; first exact: subset_trans (subset_span D).
exact: span_least (hyperplane_subspace v).
Qed.

(* A run is low on all of a subspace, or on half of it. *)
Lemma subspace_signs (R : numDomainType) U v : subspace U ->
  \sum_(c in U) (-1) ^+ high v c = (if weight v U == 0%N then #|U|%:R else 0) :> R.
Proof.
move=> space; rewrite weight_eq0; case: ifPn => [/subsetP low | /subsetPn[a aU /[!inE] /negPn high_a]].
  by rewrite -sumr_const; apply: eq_bigr => c /low /[!inE] /negPf ->.
apply/eqP; rewrite -eqNr -sumrN [X in _ == X](reindex_inj (addrI a)); apply/eqP/eq_big => c /=.
  by rewrite subspace_shift.
by rewrite highDr high_a signrN.
Qed.

Lemma runs_of_weight_0 D : (A' 0 D * 2 ^ rank D = 2 ^ k)%N.
Proof.
apply/eqP; rewrite -(eqr_nat [numDomainType of int]) -card_span; apply/eqP.
transitivity (\sum_v \sum_(c in linear_span D) (-1) ^+ high v c : int).
  under eq_bigr do rewrite (subspace_signs _ _ (span_subspace D)) weight_span.
  by rewrite -big_mkcond -natr_sum sum_nat_cond_const.
rewrite exchange_big (bigD1 0 (span_subspace D).1) /= orthogonality eqxx big1 ?addr0 // => c /andP[_ /negPf nonzero].
by rewrite orthogonality nonzero.
Qed.

Lemma low_rankP D : reflect (exists2 v, v != 0 & weight v D = 0%N) (rank D < k)%N.
Proof.
rewrite -(@ltn_exp2l 2) // -(runs_of_weight_0 D) -[X in (X < _)%N]mul1n ltn_pmul2r ?expn_gt0 //.
have zero : weight 0 D == 0%N by rewrite weight_eq0; apply/subsetP => c _; rewrite !inE high0l.
rewrite /A' (cardsD1 0) inE zero ltnS.
apply: (iffP card_gt0P) => [[v /[!inE] /andP[nonzero /eqP]] | [v nonzero low]]; exists v => //.
by rewrite !inE nonzero low.
Qed.

Lemma full_rankP D : rank D = k <-> forall v, v != 0 -> weight v D <> 0%N.
Proof.
split=> [full v nonzero low | none]; first by move: (ltnn k); rewrite -{1}full; case: low_rankP => // -[]; exists v.
by apply/eqP; rewrite eqn_leq rank_le leqNgt; apply/low_rankP => -[v /none].
Qed.

Lemma rank_by_runs D : rank D = (k - logn 2 (A' 0 D))%N.
Proof.
have := expn_gt0 2 k; rewrite -(runs_of_weight_0 D) muln_gt0 => /andP[some positive].
by have := lognM 2 some positive; rewrite runs_of_weight_0 !pfactorK // => sum; rewrite [X in (X - _)%N]sum addKn.
Qed.

Lemma rank_yates numbers : valid k numbers ->
  rank (yates k numbers) = (k - logn 2 (count_mem 0%N (run_weights k numbers)))%N.
Proof. by move=> is_valid; rewrite rank_by_runs A'_yates. Qed.
End Rank.
