(* The number of subsets of a design with a given size and sum: how it changes with one more column, and that linear
   bijections keep it. The degree of a column is the number of words of length 4 that it is in. *)
From MaVerify Require Import Base Words.

Lemma set_induction (T : finType) (p : {set T} -> Prop) :
  p set0 -> (forall x (S : {set T}), x \notin S -> p S -> p (x |: S)) -> forall S, p S.
Proof.
move=> empty step S; have [n] := ubnP #|S|; elim: n S => // n IH S; have [-> // | [x xS]] := set_0Vmem S.
by rewrite (cardsD1 x) xS => /IH /(step x); rewrite setD11 setD1K //; apply.
Qed.

Section SubsetSums.
Context {k : nat}.
Implicit Types (D w : design k) (c x : column k).

Definition adds_up D (i : nat) c w := [&& w \subset D, #|w| == i & \sum_(x in w) x == c].
Definition sums D (i : nat) c : nat := \sum_(w | adds_up D i c w) 1.
Definition degree D x := sums D 3 x.

Lemma A_sums i D : A i D = sums D i 0.
Proof. by rewrite /A -sum1dep_card; apply: eq_bigl => w; rewrite andbAC -andbA. Qed.

Lemma sums0 D c : sums D 0 c = (c == 0).
Proof.
rewrite /sums (eq_bigl (fun w => (w == set0) && (c == 0))) => [|w]; first by rewrite big_mkcondr big_pred1_eq.
by rewrite /adds_up cards_eq0; case: (w =P set0) => [-> | _]; rewrite ?andbF // sub0set big_set0 eq_sym.
Qed.

Lemma sums_empty i c : sums set0 i.+1 c = 0%N.
Proof. by apply: big_pred0 => w; rewrite /adds_up subset0; case: eqP => // ->; rewrite cards0. Qed.

Lemma sums_with D i c x : x \in D -> (\sum_(w | adds_up D i.+1 c w && (x \in w)) 1)%N = sums (D :\ x) i (x + c).
Proof.
move=> xD; rewrite (reindex_onto (fun w => x |: w) (fun w => w :\ x)) /= => [|w /andP[_ /setD1K //]].
apply: eq_bigl => w; rewrite setU11 andbT /adds_up subsetD1; case: (boolP (x \in w)) => [xw | new].
  by rewrite andbF /=; apply: contraTF xw => /andP[_ /eqP <-]; rewrite setD11.
rewrite setU1K // eqxx !andbT subUset sub1set xD cardsU1 new eqSS big_setU1 //=.
by rewrite -(inj_eq (addrI x)) add_twice.
Qed.

Lemma sums_delete D i c x : x \in D -> sums D i.+1 c = (sums (D :\ x) i.+1 c + sums (D :\ x) i (x + c))%N.
Proof.
move=> xD; rewrite -sums_with // addnC [LHS](bigID (fun w => x \in w)) /=; congr (_ + _)%N.
by apply: eq_bigl => w; rewrite /adds_up subsetD1 andbAC.
Qed.

Lemma sums_add D i c x : x \notin D -> sums (x |: D) i.+1 c = (sums D i.+1 c + sums D i (x + c))%N.
Proof. by move=> new; rewrite (sums_delete _ _ (setU11 x D)) setU1K. Qed.

Lemma sums1 D c : sums D 1 c = (c \in D).
Proof.
elim/set_induction: D => [|x D new IH]; first by rewrite sums_empty inE.
by rewrite sums_add // IH sums0 add_eq0 in_setU1 eq_sym; case: eqP => [-> | _]; rewrite ?addn0 // (negPf new).
Qed.

Lemma sums_image (f : column k -> column k) D i c : {morph f : a b / a + b} -> injective f ->
  sums (f @: D) i (f c) = sums D i c.
Proof.
move=> f_add inj; have f0 : f 0 = 0 by rewrite -{1}(addr0 0) f_add add_self.
have none (E : design k) x : sums (f @: E) 0 (f x) = sums E 0 x by rewrite 2!sums0 -{1}f0 (inj_eq inj).
elim/set_induction: D i c => [|x D new IH] [|i] c //; first by rewrite imset0 !sums_empty.
by rewrite imsetU1 !sums_add ?mem_imset // -f_add !IH.
Qed.

Lemma degree_delete D x : x \in D -> degree (D :\ x) x = degree D x.
Proof. by move=> xD; rewrite /degree (sums_delete _ _ xD) add_self -A_sums A2 addn0. Qed.

Lemma degree_delete_le D x y : x \in D -> (degree (D :\ x) y <= degree D y)%N.
Proof. by move=> xD; rewrite /degree (sums_delete _ _ xD) leq_addr. Qed.

Lemma A4_delete D x : x \in D -> A 4 D = (A 4 (D :\ x) + degree D x)%N.
Proof. by move=> xD; rewrite 2!A_sums (sums_delete _ _ xD) addr0 -degree_delete. Qed.

Lemma degree_sum D : (\sum_(x in D) degree D x = 4 * A 4 D)%N.
Proof.
transitivity (\sum_(x in D) \sum_(w | adds_up D 4 0%R w && (x \in w)) 1)%N.
  by apply: eq_bigr => x xD; rewrite sums_with // addr0 -degree_delete.
rewrite (exchange_big_dep (adds_up D 4 0)) /= => [|x w _ /andP[] //].
rewrite A_sums big_distrr; apply: eq_bigr => w is_word; rewrite is_word /=.
case/and3P: is_word => /subsetP sub /eqP <- _.
by rewrite muln1 -sum1_card; apply: eq_bigl => x; apply: andb_idl => /sub.
Qed.
End SubsetSums.
