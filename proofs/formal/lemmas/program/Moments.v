(* (14), (15) and (18). The recurrence of the Krawtchouk polynomials writes (n - 2j)^i as a sum of them, and the
   MacWilliams identities turn each into a number of words. *)
From MaVerify Require Import Base S0_Program Words Characters Series MacWilliams Bounds.

Lemma run_derivative (j l : nat) (p := (1 - 'X) ^+ j * (1 + 'X) ^+ l : {poly rat}) :
  (1 - 'X ^+ 2) * p^`() = (l%:R - j%:R - (j%:R + l%:R) * 'X) * p.
Proof.
have power (q : {poly rat}) m : q * (q ^+ m)^`() = m%:R * q^`() * q ^+ m.
  rewrite deriv_exp -(mulr_natl (_ * _)); case: m => [|m]; first by rewrite !mul0r mulr0.
  by rewrite exprS succnK; move: (q ^+ m) q^`() => a b; ring.
have := power (1 - 'X) j; have := power (1 + 'X) l; rewrite /p derivM derivB derivD derivC derivX.
move: (_ ^+ j) (_ ^+ l) => a b; move: a^`() b^`() ('X : {poly rat}) => a' b' z plus minus.
transitivity ((1 + z) * b * ((1 - z) * a') + (1 - z) * a * ((1 + z) * b')); first by ring.
by rewrite plus minus; ring.
Qed.

Lemma P_recurrence i (j n : nat) : (j <= n)%N -> (n%:R - 2 * j%:R) * P i j%:R n%:R =
  i.+1%:R * P i.+1 j%:R n%:R + (if i is i'.+1 then (n%:R - i'%:R) * P i' j%:R n%:R else 0).
Proof.
move=> /subnKC <-; move: (n - j)%N => l; have /= := run_derivative j l; set p := _ ^+ j * _.
have PE s : P s j%:R (j + l)%:R = p`_s by apply: P_coef.
rewrite -!(rmorph_nat (polyC_rmorphism _)) /= -polyCB -polyCD !mulrBl mul1r -mulrA.
move/(congr1 (fun q : {poly rat} => q`_i)).
rewrite !coefB !coefCM coefXnM coefXM !coef_deriv -!(mulr_natl p`__) !PE => /(canRL (subrK _)) ->.
by case: i => [|[|i]]; rewrite ?PE ?subn2 /=; clearbody p; ring.
Qed.

Lemma sequencesS n i j : sequences n i.+1 j = j%:R * sequences n i j.-1 + (n - j%:R) * sequences n i j.+1.
Proof. by []. Qed.

Lemma sequences_parity n i j : odd i != odd j -> sequences n i j = 0.
Proof. by elim: i j => [|i IH] [|j] // differ; rewrite sequencesS ?mul0r !IH ?mulr0 ?addr0 //; lia. Qed.

Lemma sequences_long n i j : (i < j)%N -> sequences n i j = 0.
Proof. by elim: i j => [[]|i IH j long] //; rewrite sequencesS !IH ?mulr0 ?addr0 //; lia. Qed.

Lemma sequences_all n i : sequences n i i = i`!%:R.
Proof. by elim: i => // i IH; rewrite sequencesS IH sequences_long // mulr0 addr0 -natrM. Qed.

Lemma power_as_P i (j n : nat) : (j <= n)%N ->
  (n%:R - 2 * j%:R) ^+ i = \sum_(0 <= s < i.+1) sequences n%:R i s * P s j%:R n%:R.
Proof.
move=> le; elim: i => [|i IH]; first by rewrite big_nat1 /P big_nat1 !binom0.
rewrite exprS IH mulr_sumr; under eq_bigr do rewrite mulrCA P_recurrence // mulrDr.
under [RHS]eq_bigr do rewrite sequencesS mulrDl.
rewrite 2!big_split; congr (_ + _).
  rewrite [RHS]big_nat_recl // !mul0r Monoid.mul1m; apply: eq_bigr => s _.
  by rewrite mulrCA mulrA.
rewrite big_nat_recl // mulr0 Monoid.mul1m 2?big_nat_recr // !sequences_long // !mulr0 !mul0r !Monoid.mulm1.
by apply: eq_bigr => s _; rewrite mulrCA mulrA.
Qed.

Section Moments.
Context {k : nat}.
Implicit Types D : design k.

Lemma power_sum_runs D i : power_sum D i = \sum_v imbalance v D ^+ i.
Proof.
symmetry; apply: (sum_by_value (fun j => (factors D - 2 * j%:R) ^+ i)) => v _.
by rewrite addn1 ltnS weight_le.
Qed.

Lemma power_sum_words D i : power_sum D i = N k * (shorter_words D i + i`!%:R * (A i D)%:R).
Proof.
rewrite power_sum_runs; under eq_bigr do rewrite power_as_P ?weight_le //.
rewrite exchange_big -(sequences_all (factors D)) -big_nat_recr // mulr_sumr; apply: eq_bigr => s _.
by rewrite mulrCA macwilliams_runs mulr_sumr.
Qed.

Lemma words_from_moments D i : (A i D)%:R = right_of_14 D i (shorter_words D i).
Proof.
rewrite /right_of_14 power_sum_words [N k * _]mulrC mulfK ?N_neq0 // addrC addKr mulrC mulKf //.
by rewrite pnatr_eq0 -lt0n fact_gt0.
Qed.

Lemma shorter_words_2 D : shorter_words D 2 = factors D.
Proof. by rewrite /shorter_words unlock /= A0; move: (factors D) (A 1 D) => n a; ring. Qed.

Lemma shorter_words_4 D : shorter_words D 4 = factors D * (3 * factors D - 2).
Proof. by rewrite /shorter_words unlock /= A0 A2; move: (factors D) (A 1 D) (A 3 D) => n a b; ring. Qed.

Lemma shorter_words_odd D i : resolution_at_least 4 D -> odd i -> (i < 6)%N -> shorter_words D i = 0.
Proof.
move=> IV odd_i short; rewrite /shorter_words big_nat big1 // => j range.
by case: (boolP (odd j)) => parity; [rewrite IV ?mulr0 | rewrite sequences_parity ?mul0r] => //; lia.
Qed.

Lemma shorter_words_short D i : resolution_at_least 4 D -> (i < 6)%N ->
  shorter_words D i = if i == 2%N then factors D else if i == 4%N then factors D * (3 * factors D - 2) else 0.
Proof.
case: i => [|[|[|[|[|[|]]]]]] // IV _; rewrite ?shorter_words_2 ?shorter_words_4 //; try exact: shorter_words_odd.
exact: big_geq.
Qed.

Lemma number_of_runs D : power_sum D 0 = N k.
Proof. by rewrite power_sum_runs sum_constant mulr1. Qed.

(* (18) for a list of columns, which may repeat. *)
Lemma second_moment_of_list (s : seq (column k)) :
  \sum_v ((size s)%:R - 2 * (count (high v) s)%:R) ^+ 2 = N k * (2 * (equal_pairs s)%:R + (size s)%:R).
Proof.
have signs v t : (size t)%:R - 2 * (count (high v) t)%:R = \sum_(c <- t) (-1) ^+ high v c :> rat.
  by elim: t => [|c t IH]; rewrite ?big_nil ?big_cons -?IH /=; [|case: (high v c) => /=]; ring.
under eq_bigr do rewrite signs.
elim/last_ind: s => [|s c IH]; first by rewrite /equal_pairs big_geq // big1 ?mulr0 // => v _; rewrite big_nil expr0n.
have -> : equal_pairs (rcons s c) = (equal_pairs s + count_mem c s)%N.
  rewrite /equal_pairs size_rcons big_nat_recr //= -cats1 nth_cat ltnn subnn take_size_cat //; congr (_ + _)%N.
  by apply: eq_big_nat => j /andP[_ small]; rewrite nth_cat take_cat small.
have cross : \sum_v (\sum_(d <- s) (-1) ^+ high v d) * (-1) ^+ high v c = N k * (count_mem c s)%:R.
  under eq_bigr do rewrite mulr_suml.
  rewrite exchange_big -sum1_count natr_sum mulr_sumr [RHS]big_mkcond; apply: eq_bigr => d _ /=.
  by under eq_bigr do rewrite -signr_addb -highDr; rewrite orthogonality add_eq0 N_nat mulr1.
under eq_bigr do rewrite -cats1 big_cat big_seq1 /= sqrrD sqrr_sign.
rewrite 2!big_split /= sumrMnl IH cross sum_constant size_rcons.
by move: (N k) (equal_pairs s) (count _ _) (size s) => runs pairs again n; ring.
Qed.
End Moments.

(* What c_ij counts. The first factor of a sequence is one of the j odd ones, or one of the others. *)
Lemma sequences_count (T : finType) i (w : {set T}) :
  #|[set s : i.-tuple T | [set f | odd (count_mem f s)] == w]|%:R = sequences #|T|%:R i #|w|.
Proof.
rewrite card_as_sum natr_sum; elim: i w => [|i IH] w.
  rewrite (big_pred1 [tuple]) => [|s]; last by rewrite [s]tuple0 /= eqxx.
  by rewrite /= cards_eq0 eq_sym; case: (w == _).
pose flip f := if f \in w then w :\ f else f |: w.
rewrite (reindex (fun p : T * i.-tuple T => [tuple of p.1 :: p.2])) /=; last first.
  exists (fun s => (thead s, [tuple of behead s])) => [[f s] _ | s _]; last by rewrite [RHS]tuple_eta.
  by congr pair; apply: val_inj.
transitivity (\sum_f sequences #|T|%:R i #|flip f|).
  under [RHS]eq_bigr do rewrite -IH.
  rewrite pair_bigA; apply: eq_bigr => -[f s] _ /=; congr (nat_of_bool _)%:R.
  have flipE g : (g \in flip f) = (f == g) (+) (g \in w).
    by rewrite /flip; case: ifP; rewrite !inE; case: (eqVneq f g) => // <- ->.
  apply/eqP/eqP => /setP same; apply/setP => g; move: (same g); rewrite flipE !inE oddD oddb.
    by move=> <-; rewrite addKb.
  by move=> ->; rewrite addKb.
rewrite -{3}(cardsC w) natrD [_ + #|~: w|%:R]addrC addrK !mulr_natl -!sumr_const (bigID (mem w)) /=.
congr (_ + _); apply: eq_big => f; rewrite ?inE // /flip.
  by move=> fw; rewrite fw (cardsD1 f w) fw.
by move=> /negPf fw; rewrite fw cardsU1 fw.
Qed.
