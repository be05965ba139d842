(* Section 5: the complements of k + 2 factors. Their words are that of c, that of d, and the product of the two. *)
From MaVerify Require Import Base Words S0_Isomorphism S0_Families Relations Balanced.

Section TwoWords.
Variables (k : nat) (B X Y : design k) (with_c : bool) (l1 l2 l3 : nat).
Hypotheses (free : defining_relation B [::]) (XB : X \subset B) (YB : Y \subset B).
Hypotheses (length1 : (#|X| + 1 = l1)%N) (length2 : (#|Y| + with_c + 1 = l2)%N).
Hypothesis length3 : (l3 + 2 * (#|X :&: Y| + with_c) = l1 + l2)%N.
Hypothesis long : [&& 2 < l1, 2 < l2 & 2 < l3]%N.
Let c := \sum_(a in X) a.
Let d := if with_c then \sum_(a in Y) a + c else \sum_(a in Y) a.

Lemma two_words : exists w1 w2,
  generated (B :|: [set c; d]) [:: w2; w1] [:: l1; l2; l3] /\ #|B :|: [set c; d]| = (#|B| + 2)%N.
Proof.
have [long1 long2 long3] := and3P long.
have cB : c \notin B by apply: (sum_is_new free XB); rewrite /= times0 andbT -(eqn_add2r 1) length1 gtn_eqF.
have [cX cY] := (contra (subsetP XB c) cB, contra (subsetP YB c) cB).
have first := relation_step free XB erefl cB; rewrite -/c in first.
have card1 : #|c |: X| = l1 by rewrite cardsU1 cX addnC.
pose Z := if with_c then c |: Y else Y.
have ZB : Z \subset c |: B by rewrite /Z; case: ifP => _; [apply: setUS | apply/subsetU/orP; right].
have sum : d = \sum_(a in Z) a by rewrite /d /Z; case: ifP; rewrite // big_setU1 //= addrC.
have card2 : (#|Z| + 1 = l2)%N by rewrite -length2 /Z; case: (with_c); rewrite ?addn0 // cardsU1 cY (addnC true).
have common : #|Z :&: (c |: X)| = (#|X :&: Y| + with_c)%N.
  rewrite /Z setIC; case: (with_c); first by rewrite -setUIr cardsU1 inE (negPf cX) addnC.
  by rewrite setIUl disjoint_setI0 ?disjoints1 // set0U addn0.
have card3 : (#|times Z (c |: X)| + 1 = l3)%N.
  by apply: (@addIn (2 * #|Z :&: (c |: X)|)%N);
    rewrite addnAC card_times addnAC card1 card2 common length3 addnC.
have dB : d \notin c |: B.
  rewrite sum; apply: (sum_is_new first ZB).
  by rewrite /= 2!times0 -2!(eqn_add2r 1 #|_|) card2 card3 !gtn_eqF.
have [dZ dX] := (contra (subsetP ZB d) dB, contra (subsetP (setUS _ XB) d) dB).
have product : times (d |: Z) (c |: X) = d |: times Z (c |: X).
  by apply/setP => a; rewrite [RHS]in_setU1 2!in_times in_setU1; case: eqP => // ->; rewrite (negPf dX).
exists (c |: X), (d |: Z); rewrite setUA setUC (setUC B); split; last by rewrite cardsU1 dB cardsU1 cB addn2.
split; first exact: relation_step.
rewrite /= 2!times0 cards0 card1 product 2!(cardsU1 d) in_times (negPf dZ) (negPf dX).
by rewrite -card2 -card3 2!addn1.
Qed.
End TwoWords.

Section Points.
Variables (k : nat) (b : nat -> column k).
Hypotheses (distinct : #|points b 1 k| = k) (free : independent (points b 1 k)).

Lemma pointsP i j c : reflect (exists2 l, (i <= l <= j)%N & c = b l) (c \in points b i j).
Proof. by rewrite inE; apply: (iffP mapP) => -[l range ->]; exists l; rewrite ?mem_index_iota in range *. Qed.

Lemma points_subset i j i' j' : (i' <= i)%N -> (j <= j')%N -> points b i j \subset points b i' j'.
Proof.
move=> low high; apply/subsetP => _ /pointsP[l /andP[il lj] ->]; apply/pointsP; exists l => //.
by rewrite (leq_trans low) ?(leq_trans lj).
Qed.

Lemma points_inj i j : (0 < i <= k)%N -> (0 < j <= k)%N -> b i = b j -> i = j.
Proof.
have /(uniqP 0) inj : uniq (map b (iota 1 k)).
  by apply/card_uniqP; move: distinct; rewrite cardsE /index_iota subn1 size_map size_iota.
case: i j => // i [] // j /= ik jk same; congr S; apply: inj; rewrite ?inE ?size_map ?size_iota //.
by rewrite !(nth_map 0%N) ?size_iota // !nth_iota.
Qed.

Lemma points_uniq i j : (0 < i)%N -> (j <= k)%N -> uniq (map b (index_iota i j.+1)).
Proof.
move=> i0 jk; rewrite map_inj_in_uniq ?iota_uniq // => x y /[!mem_index_iota] x_in y_in.
by apply: points_inj; clear -i0 jk x_in y_in; lia.
Qed.

Lemma card_points i j : (0 < i)%N -> (j <= k)%N -> #|points b i j| = (j.+1 - i)%N.
Proof. by move=> i0 jk; rewrite cardsE (card_uniqP (points_uniq i0 jk)) size_map size_iota. Qed.

Lemma sum_points i j : (0 < i)%N -> (j <= k)%N -> \sum_(i <= l < j.+1) b l = \sum_(c in points b i j) c.
Proof.
by move=> i0 jk; rewrite -(big_map b xpredT id) (big_uniq _ (points_uniq i0 jk)); apply: eq_bigl => c; rewrite inE.
Qed.

Lemma points_meet i j : (0 < i)%N -> (j <= k)%N -> points b 1 j :&: points b i k = points b i j.
Proof.
move=> i0 jk; apply/eqP; rewrite eqEsubset subsetI !points_subset // !andbT.
apply/subsetP => _ /setIP[/pointsP[x /andP[x0 xj] ->] /pointsP[y /andP[iy yk] /points_inj same]].
by apply/pointsP; exists x; rewrite // xj same ?iy ?x0 ?(leq_trans xj) ?(leq_trans i0).
Qed.

(* c = b_1 + ... + b_j and d = b_(m + 1) + ... + b_k, perhaps with c. *)
Lemma two_sums_best m j (with_c : bool) h :
  let c := \sum_(1 <= l < j.+1) b l in let sum := \sum_(m + 1 <= l < k.+1) b l in
  let D := points b 1 k :|: [set c; if with_c then sum + c else sum] in
  let ls := [:: j + 1; k - m + with_c + 1; k - j + m + ~~ with_c + 1]%N in
  (m <= j <= k)%N -> (1 < h)%N -> all (mem [:: 2 * h; 2 * h + 2]%N) ls -> #|D| = (k + 2)%N /\ complement_of_best D.
Proof.
move=> c sum D ls /andP[mj jk] h1 two; have m0 : (0 < m + 1)%N by rewrite addn1.
have long : all (leq 3) ls by apply: sub_all two => l /= /[!inE]; clear -h1; lia.
have [w1 [w2 []]] : exists w1 w2, generated D [:: w2; w1] ls /\ #|D| = (#|points b 1 k| + 2)%N.
  rewrite /D /sum /c !sum_points //; apply: two_words; rewrite ?points_subset ?points_meet ?card_points //.
  - exact/no_relationP.
  - by rewrite subn1.
  - by rewrite (addn1 m).
  - by clear -mj jk; lia.
  by move: long; rewrite /= andbT.
rewrite distinct => relation size; split=> //; apply: (two_lengths_best _ (ltnW h1) relation size two).
  by case/andP: long; clear -jk; lia.
by rewrite size /=; clear -mj jk; lia.
Qed.

Lemma k2_best m r : (4 <= k)%N -> k = (3 * m + r)%N -> (r < 3)%N ->
  #|k2_design b m r| = (k + 2)%N /\ complement_of_best (k2_design b m r).
Proof.
move=> k4; case: r => [|[|[|]]] //; rewrite ?addn0 /k2_design /= => size _; rewrite -size.
- by apply: (@two_sums_best m _ true m); rewrite /= ?inE; clear -k4 size; lia.
- by apply: (@two_sums_best m _ false m.+1); rewrite /= ?inE; clear -k4 size; lia.
by apply: (@two_sums_best m _ true m.+1); rewrite /= ?inE; clear -k4 size; lia.
Qed.
End Points.

Lemma points_exist k : exists b : nat -> column k, #|points b 1 k| = k /\ independent (points b 1 k).
Proof.
have [B size_B free] := independent_exists (leqnn k); exists (fun i => nth 0 (enum B) i.-1).
suff -> : points (fun i => nth 0 (enum B) i.-1) 1 k = B by [].
rewrite /points /index_iota subn1 /= (iotaDl 1 0) -map_comp -[X in iota _ X]size_B cardE.
by rewrite -[map _ _]/(mkseq (nth 0 (enum B)) _) mkseq_nth set_enum.
Qed.
