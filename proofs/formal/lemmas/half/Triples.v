(* The sets with the most solutions of x + y = z. A set of q columns has at most M^2 - 3 M q + 3 q^2 of them for each
   power of two M, and if M/2 < q <= M, it has that many only inside a subspace of M columns.
   If the span is larger and there are many solutions, some hyperplane holds 3/4 of the set, and induction applies. *)
From MaVerify Require Import Base S0_Isomorphism Words Characters MacWilliams Linear Rank.

Definition most_triples (M q : int) := M ^+ 2 - 3 * M * q + 3 * q ^+ 2.

Lemma most_triples_far (M q : nat) : ~~ (q <= M < 2 * q)%N -> q%:R * q%:R <= most_triples M%:R q%:R.
Proof. by rewrite /most_triples; nia. Qed.

Lemma most_triples_large (j q : nat) : 3 * q%:R ^+ 2 < 4 * most_triples (2 ^ j)%:R q%:R.
Proof.
have : ~~ (3 %| 2 ^ j)%N by rewrite Euclid_dvdX.
move: (2 ^ j)%N => M indivisible; have : 0 < (2 * M%:R - 3 * q%:R) ^+ 2 :> int by rewrite exprn_even_gt0 //; lia.
by rewrite /most_triples; lia.
Qed.

(* The step of the induction: a columns lie in the hyperplane, with R solutions, and b outside, with X pairs. *)
Lemma only_equality (P a b : nat) (R X : int) : (b + a <= 2 * P < 2 * (b + a))%N -> (0 < 4 * b <= b + a)%N ->
  R <= most_triples P%:R a%:R -> R <= most_triples (2 * P)%:R a%:R -> X <= b%:R * b%:R ->
  most_triples (2 * P)%:R (b + a)%:R <= R + 3 * X -> [/\ a = P, R = a%:R * a%:R & X = b%:R * b%:R].
Proof.
rewrite /most_triples => near light half whole pairs many.
have : (b * a <= b * P)%N by lia.
rewrite leq_pmul2l => [at_most|]; last by lia.
have : (P%:R - 2 * b%:R) * (P%:R - a%:R) <= 0 :> int by lia.
rewrite pmulr_rle0 => [at_least|]; last by lia.
have same : a = P by lia.
by rewrite same in half many *; split; lia.
Qed.

Section Triples.
Context {k : nat}.
Implicit Types (T U : design k) (a b c v x y : column k).

Definition holds T x : int := (x \in T)%:R.
Definition mixed_triples T1 T2 T3 := \sum_x \sum_y holds T1 x * holds T2 y * holds T3 (x + y).
Definition triples T := mixed_triples T T T.

Lemma sum_holds T (f : column k -> int) : \sum_x holds T x * f x = \sum_(x in T) f x.
Proof. by rewrite [RHS]big_mkcond; apply: eq_bigr => x _; rewrite mulr_natl mulrb. Qed.

Lemma mixed_triplesE T1 T2 T3 : mixed_triples T1 T2 T3 = \sum_(x in T1) \sum_(y in T2) holds T3 (x + y).
Proof.
rewrite -sum_holds; apply: eq_bigr => x _; rewrite -sum_holds mulr_sumr.
by apply: eq_bigr => y _; rewrite mulrA.
Qed.

Lemma mixed_triplesC T1 T2 T3 : mixed_triples T1 T2 T3 = mixed_triples T2 T1 T3.
Proof. by rewrite [LHS]exchange_big; do 2 apply: eq_bigr => ? _; rewrite addrC (mulrC (holds T1 _)). Qed.

Lemma mixed_triplesAC T1 T2 T3 : mixed_triples T1 T2 T3 = mixed_triples T1 T3 T2.
Proof.
apply: eq_bigr => x _; rewrite (reindex_inj (addrI x)).
by apply: eq_bigr => y _; rewrite add_twice mulrAC.
Qed.

Lemma mixed_triples_split B T1 T2 T3 :
  mixed_triples T1 T2 T3 = mixed_triples (T1 :&: B) T2 T3 + mixed_triples (T1 :\: B) T2 T3.
Proof. by rewrite !mixed_triplesE (big_setID B). Qed.

Lemma mixed_triples_le T1 T2 T3 :
  mixed_triples T1 T2 T3 <= #|T1|%:R * #|T2|%:R ?= iff [forall x in T1, forall y in T2, x + y \in T3].
Proof.
rewrite mixed_triplesE mulr_natl -2!sumr_const; apply: leif_sum => x _; apply: leif_sum => y _.
by rewrite /holds; case: (_ \in T3).
Qed.

Lemma mixed_triples_all T1 T2 T3 : {in T1 & T2, forall x y, x + y \in T3} ->
  mixed_triples T1 T2 T3 = #|T1|%:R * #|T2|%:R.
Proof.
move=> closed; apply/eqP; rewrite (mixed_triples_le T1 T2 T3).2.
by apply/forall_inP => x x1; apply/forall_inP => y; apply: closed.
Qed.

Lemma mixed_triples_none T1 T2 T3 : {in T1 & T2, forall x y, x + y \notin T3} -> mixed_triples T1 T2 T3 = 0.
Proof.
move=> none; rewrite mixed_triplesE big1 // => x x1; rewrite big1 // => y y2.
by rewrite /holds (negPf (none x y x1 y2)).
Qed.

(* Split each of the three terms of a solution by whether it is in B. *)
Lemma triples_split B T : let T1 := T :&: B in let T2 := T :\: B in
  triples T = triples T1 + 3 * mixed_triples T1 T1 T2 + 3 * mixed_triples T2 T2 T1 + triples T2.
Proof.
move=> T1 T2; have split2 X Y : mixed_triples X T Y = mixed_triples X T1 Y + mixed_triples X T2 Y.
  by rewrite !(mixed_triplesC X); apply: mixed_triples_split.
have split3 X Y : mixed_triples X Y T = mixed_triples X Y T1 + mixed_triples X Y T2.
  by rewrite !(mixed_triplesAC X Y).
rewrite /triples (mixed_triples_split B) -/T1 -/T2 2!split2 4!split3.
rewrite (mixed_triplesC T2 T1 T1) (mixed_triplesC T1 T2 T2) (mixed_triplesAC T1 T2 T1) (mixed_triplesAC T2 T1 T2).
by move: (mixed_triples) => m; ring.
Qed.

Lemma triples_complement U T : subspace U -> T \subset U ->
  triples T + triples (U :\: T) = most_triples #|U|%:R #|T|%:R.
Proof.
move=> [_ closed] inside; have pairs (X : design k) : X \subset U ->
    mixed_triples X X T + mixed_triples X X (U :\: T) = #|X|%:R * #|X|%:R.
  move=> /subsetP sub; rewrite -(@mixed_triples_all X X U) => [|x y /sub + /sub]; last exact: closed.
  by rewrite !(mixed_triplesAC X X) !(mixed_triplesC X _ X) [RHS](mixed_triples_split T) (setIidPr inside).
have := triples_split T U; rewrite /= (setIidPr inside) {1}/triples (mixed_triples_all closed).
move: (pairs _ inside) (pairs _ (subsetDl U T)); rewrite cardsDS // natrB ?subset_leq_card // /triples /most_triples.
by move: (mixed_triples) (U :\: T) (#|U|%:R : int) (#|T|%:R : int) => m T' M q; lia.
Qed.

(* A solution has no term outside a hyperplane, or two. *)
Lemma triples_hyperplane v T : let inner := T :\: maximal_even v in let outer := T :&: maximal_even v in
  triples T = triples inner + 3 * mixed_triples outer outer inner.
Proof.
rewrite /= (triples_split (maximal_even v)) {1}/triples mixed_triples_none.
  rewrite [X in _ + 3 * X + triples _]mixed_triples_none ?mulr0 ?addr0 ?add0r 1?addrC //.
  by move=> x y; rewrite !inE highDr => /andP[/negPf -> _] /andP[/negPf -> _]; rewrite andbF.
by move=> x y; rewrite !inE highDr => /andP[_ ->] /andP[_ ->]; rewrite andbF.
Qed.

Definition transform T v : int := \sum_(x in T) (-1) ^+ high v x.

Lemma transformE T v : transform T v = #|T|%:R - 2 * (weight v T)%:R.
Proof.
rewrite /weight -sum1dep_card big_mkcondr natr_sum mulr_sumr -sumr_const -sumrB.
by apply: eq_bigr => x _; case: (high v x).
Qed.

Lemma transform_inverse T c : \sum_v (-1) ^+ high v c * transform T v = (2 ^ k)%:R * holds T c.
Proof.
under eq_bigr do rewrite mulr_sumr.
rewrite exchange_big -sum_holds (bigD1 c) //= [X in _ + X]big1 ?addr0 => [|x other].
  by under eq_bigr do rewrite -signr_addb -highDr; rewrite orthogonality add_self eqxx mulrC.
by under eq_bigr do rewrite -signr_addb -highDr; rewrite orthogonality add_eq0 eq_sym (negPf other) mulr0.
Qed.

Lemma transform_squares T : \sum_v transform T v ^+ 2 = (2 ^ k)%:R * #|T|%:R.
Proof. by rewrite -natrM -(@parseval k _ id (mem T) (fun=> false)). Qed.

Lemma transform_cubes T : \sum_v transform T v ^+ 3 = (2 ^ k)%:R * triples T.
Proof.
under eq_bigr do rewrite exprSr expr2 big_distrlr mulr_suml /=.
rewrite exchange_big /triples mixed_triplesE mulr_sumr; apply: eq_bigr => x _.
under eq_bigr do rewrite mulr_suml.
rewrite exchange_big mulr_sumr; apply: eq_bigr => y _; rewrite -transform_inverse.
by apply: eq_bigr => v _; rewrite highDr signr_addb.
Qed.

(* Otherwise each transform is q or is below q/2, and the sum of their cubes is too small. *)
Lemma light_run T : (0 < #|T|)%N -> (2 * #|T| <= 2 ^ rank T)%N -> 3 * #|T|%:R ^+ 2 < 4 * triples T ->
  exists v, (0 < 4 * weight v T <= #|T|)%N.
Proof.
move=> some wide many; apply/existsP; apply: contraLR many => /existsPn heavy; rewrite -leNgt.
have : \sum_v 2 * transform T v ^+ 3 <= \sum_v (#|T|%:R * transform T v ^+ 2 + #|T|%:R ^+ 3 * (weight v T == 0%N)%:R).
  apply: ler_sum => v _; rewrite transformE; move: (weight v T) #|T| (heavy v) => [|w] q far; first by lia.
  by rewrite mulr0 addr0 exprS mulrA ler_wpmul2r ?sqr_ge0 //; lia.
rewrite big_split /= -3!mulr_sumr -natr_sum -card_as_sum -/(A' 0 T) transform_cubes transform_squares.
have := expn_gt0 2 k; rewrite -(runs_of_weight_0 T) muln_gt0 natrM => /andP[+ _].
move: (A' 0 T) (2 ^ rank T)%N #|T| (triples T) some wide => m M q R some wide m0 bound.
have : m%:R * (2 * M%:R * R) <= m%:R * (q%:R ^+ 2 * (M + q)%:R) by lia.
rewrite ler_pmul2l ?ltr0n // => {}bound.
have : q%:R ^+ 2 * (2 * q)%:R <= q%:R ^+ 2 * M%:R :> int by rewrite ler_wpmul2l ?ler_nat ?sqr_ge0.
have positive : 0 < M%:R :> int by lia.
by rewrite -(ler_pmul2l positive (4 * R)); lia.
Qed.

(* The case of equality: the inner part is a subspace, and the outer part lies in one of its cosets. *)
Lemma one_coset T inner outer : T = outer :|: inner -> (0 < #|inner|)%N -> (0 < #|outer|)%N ->
  [forall x in inner, forall y in inner, x + y \in inner] -> [forall x in outer, forall y in outer, x + y \in inner] ->
  (2 ^ rank T <= 2 * #|inner|)%N.
Proof.
move=> parts /card_gt0P[a a_in] /card_gt0P[b b_out] /forall_inP closed /forall_inP /(_ b b_out) /forall_inP coset.
have add x y : x \in inner -> y \in inner -> x + y \in inner by move=> /closed /forall_inP; apply.
pose U := inner :|: (+%R b) @^-1: inner; apply: (@leq_trans #|U|); last first.
  by rewrite (leq_trans (leq_card_setU _ _)) // card_preimset ?mul2n ?addnn //; apply: addrI.
rewrite -card_span; apply/subset_leq_card/span_least; last first.
  by rewrite parts setUC setUS //; apply/subsetP => x /coset; rewrite inE.
split=> [|x y]; rewrite !inE; first by rewrite -(add_self a) add.
case/orP => /add sum /orP[] /sum; rewrite ?(addrACA b x b) ?add_self ?add0r ?(addrCA x) -?addrA => ->; by rewrite ?orbT.
Qed.

Section Step.
Variable T : design k.
Hypothesis smaller : forall T1 i, (#|T1| < #|T|)%N -> triples T1 <= most_triples (2 ^ i)%:R #|T1|%:R.

Lemma triples_step j : (#|T| <= 2 ^ j < 2 * #|T|)%N -> most_triples (2 ^ j)%:R #|T|%:R <= triples T -> (rank T <= j)%N.
Proof.
move=> near many; rewrite leqNgt -(@leq_exp2l 2) // expnS; apply/negP => wide.
have [|||v light] := @light_run T; [lia | lia | exact: lt_le_trans (most_triples_large _ _) (ler_wpmul2l _ many) |].
case: j near many wide => [|j]; [lia | rewrite expnS => near].
move: (triples_hyperplane v T) (cardsID (maximal_even v) T) (esym (setID T (maximal_even v))) light; rewrite /= weightE.
move: (T :\: _) (T :&: _) => inner outer -> sizes parts light many wide.
have fewer : (#|inner| < #|T|)%N by move: light; rewrite -sizes; move: #|outer| #|inner|; clear; lia.
have [inner_le inner_eq] := mixed_triples_le inner inner inner.
have [outer_le outer_eq] := mixed_triples_le outer outer inner.
have := smaller j.+1 fewer; rewrite expnS -sizes in near light many * => whole_bound.
have [half /eqP inner_full /eqP outer_full] := only_equality near light (smaller j fewer) whole_bound outer_le many.
have := one_coset parts; rewrite -inner_eq -outer_eq inner_full outer_full half.
by move: near wide light; rewrite half; move: (2 ^ rank T)%N (2 ^ j)%N #|outer|; clear; lia.
Qed.
End Step.

Lemma triples_le T j : triples T <= most_triples (2 ^ j)%:R #|T|%:R.
Proof.
have [bound] := ubnP #|T|; elim: bound T j => // bound IH T j small.
have [near | /most_triples_far] := boolP (#|T| <= 2 ^ j < 2 * #|T|)%N; last exact/le_trans/mixed_triples_le.
case: (lerP (most_triples (2 ^ j)%:R #|T|%:R) (triples T)) => [many | /ltW //].
have low : (rank T <= j)%N by apply: triples_step => // T1 i fewer; apply/IH/(leq_trans fewer).
have high : (j < (rank T).+1)%N.
  rewrite -(@ltn_exp2l 2) // expnS -card_span (leq_trans (andP near).2) // leq_mul2l.
  exact/subset_leq_card/subset_span.
have -> : j = rank T by lia.
rewrite -card_span -(triples_complement (span_subspace T) (subset_span T)) ler_addl /triples mixed_triplesE.
by do 2 apply: sumr_ge0 => ? _; apply: ler0n.
Qed.

Lemma rank_of_most_triples T j :
  (#|T| <= 2 ^ j < 2 * #|T|)%N -> most_triples (2 ^ j)%:R #|T|%:R <= triples T -> (rank T <= j)%N.
Proof. by apply: triples_step => T1 i _; apply: triples_le. Qed.
End Triples.

Lemma triples_image k l (f : column k -> column l) (T : design k) :
  linear_map f -> injective f -> triples (f @: T) = triples T.
Proof.
move=> f_linear f_inj; rewrite /triples !mixed_triplesE (big_imset _ (in2W f_inj)); apply: eq_bigr => x _.
by rewrite (big_imset _ (in2W f_inj)); apply: eq_bigr => y _; rewrite /holds -f_linear mem_imset.
Qed.
