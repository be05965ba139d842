(* One reason for all the families of Section 5. A design of n factors has at least 2^(n - k) words, and their mean
   length is at most n/2. So an even design is the best if it meets both bounds with lengths that differ by at
   most 2. *)
From MaVerify Require Import Base Words Characters MacWilliams Even Aberration S0_Families Relations.

(* The arithmetic of balanced_is_best: M words of total length S and shortfall F, against a rival's M1, S1 and F1. *)
Lemma no_room (n t M M1 S S1 F F1 : nat) :
  (M <= M1 -> F1 + 2 <= F -> 2 * S1 <= n * M1 -> n * M <= 2 * S + 2 -> S + F = t * M -> ~ t * M1 <= S1 + F1)%N.
Proof. by move=> /subnKC <-; case: (leqP n (2 * t)); nia. Qed.

Section Balanced.
Context {k : nat}.
Implicit Types (D u w : design k) (c : column k).

Lemma size_lengths D : size (lengths D) = (\sum_(w | word D w) 1)%N.
Proof. by rewrite size_map -cardE sum1_card. Qed.

(* At z = 1, the run 0 alone gives 2^n in the MacWilliams identity. *)
Lemma many_words D : (2 ^ #|D| <= 2 ^ k * size (lengths D))%N.
Proof.
rewrite -(ler_nat [numDomainType of rat]) natrM -(N_nat k).
have -> : (size (lengths D))%:R = (word_poly D).[1].
  by rewrite size_lengths natr_sum word_poly_sum horner_sum; apply: eq_bigr => w _; rewrite hornerXn expr1n.
have value v : (run_poly v D).[1] = 0 ^+ weight v D * 2 ^+ (#|D| - weight v D).
  by rewrite hornerM !horner_exp !hornerD hornerN hornerC hornerX subrr.
rewrite -hornerCM macwilliams_poly horner_sum (bigD1 0) //= value weight0 subn0 mul1r natrX ler_addl.
by apply: sumr_ge0 => v _; rewrite value mulr_ge0 ?exprn_ge0.
Qed.

(* Multiplying by a word that has the letter c exchanges the words with c and those without. *)
Lemma half_the_words D c : (2 * (\sum_(w | word D w) (c \in w)) <= size (lengths D))%N.
Proof.
case: (pickP (fun u => word D u && (c \in u))) => [u /andP[is_word cu] | none]; last first.
  by rewrite big1 // => w is_word; move: (none w); rewrite is_word /= => ->.
have same w : word D (times u w) = word D w by apply/idP/idP => /(word_times is_word); rewrite ?timesK.
rewrite size_lengths mul2n -addnn {1}(reindex_inj (inv_inj (timesK u))) (eq_bigl _ _ same) -big_split.
by apply: leq_sum => w _ /=; rewrite in_times cu; case: (c \in w).
Qed.

Lemma total_length D : (2 * sumn (lengths D) <= #|D| * size (lengths D))%N.
Proof.
rewrite -sum_nat_const; apply: leq_trans (leq_sum _ (fun c _ => half_the_words D c)).
rewrite -big_distrr leq_mul2l exchange_big sumnE big_map big_enum; apply: leq_sum => w /andP[/setIidPr same _].
by rewrite -big_mkcondr sum1dep_card -/(D :&: w) same.
Qed.

(* How many letters the words lack to reach the length t. *)
Definition shortfall (t : nat) D := (\sum_(l <- lengths D) (t - l))%N.

Lemma shortfallE t D : shortfall t D = (\sum_(j < t) (t - j) * A j D)%N.
Proof.
under eq_bigr do rewrite A_lengths -sum1_count big_distrr big_mkcond /= muln1.
rewrite exchange_big; apply: eq_bigr => l _ /=; rewrite -big_mkcond (eq_bigl _ _ (fun j : 'I_t => eq_sym l j)).
case: (ltnP l t) => [small | large]; first by rewrite (big_pred1 (Ordinal small)).
by rewrite big_pred0 ?(eqP large) // => j; rewrite ltn_eqF // (leq_trans _ large).
Qed.

Lemma shortfall_total t D : (sumn (lengths D) + shortfall t D = \sum_(l <- lengths D) maxn l t)%N.
Proof. by rewrite sumnE -big_split; apply: eq_bigr => l _; rewrite maxnE. Qed.

Lemma smaller_shortfall D1 D i : even D1 -> even D -> (A i D1 < A i D)%N -> (forall j, j < i -> A j D1 = A j D)%N ->
  (shortfall i.+2 D1 + 2 <= shortfall i.+2 D)%N.
Proof.
move=> even1 is_even less same; have odd_next : odd i.+1 by apply: contraTN less => /is_even ->.
rewrite !shortfallE !big_ord_recr /= (even1 _ odd_next) (is_even _ odd_next) !muln0 !addn0.
under eq_bigr do rewrite same //.
by rewrite -addnA leq_add2l -[i.+2]add2n addnK -mulnSr leq_mul2l.
Qed.

Lemma balanced_is_best D : even D -> (2 ^ k * size (lengths D) <= 2 ^ #|D|)%N ->
  (#|D| * size (lengths D) <= 2 * sumn (lengths D) + 2)%N ->
  {in lengths D &, forall i l, 0 < i -> l <= i.+2}%N -> minimum_aberration_among_even D.
Proof.
move=> is_even few long close D1 even1 same_size [i [less same]].
have more : (size (lengths D) <= size (lengths D1))%N.
  by rewrite -(leq_pmul2l (expn_gt0 2 k)) (leq_trans few) // -same_size many_words.
have i0 : (0 < i)%N by case: (i) less; rewrite ?A0.
have occurs : i \in lengths D by rewrite -has_pred1 has_count -A_lengths (leq_trans _ less).
have tight : (sumn (lengths D) + shortfall i.+2 D = i.+2 * size (lengths D))%N.
  rewrite shortfall_total -sum1_size big_distrr; apply: eq_big_seq => l inside /=.
  by rewrite muln1; apply/maxn_idPr/close.
have bound : (i.+2 * size (lengths D1) <= sumn (lengths D1) + shortfall i.+2 D1)%N.
  by rewrite shortfall_total -sum1_size big_distrr; apply: leq_sum => l _ /=; rewrite muln1 leq_maxr.
have := total_length D1; rewrite same_size => short.
exact: no_room more (smaller_shortfall even1 is_even less same) short long tight bound.
Qed.

Lemma best_has_best_complement D' : (2 <= k)%N -> even D' -> minimum_aberration_among_even D' -> complement_of_best D'.
Proof.
move=> k2 /(complement_exists k2)[D /complementary_sym pair] best; split; first by exists D.
by move=> D1 /complementary_sym /(best_complement k2); apply.
Qed.

(* The form that the families use: every word has the length 2 h or 2 h + 2. *)
Lemma two_lengths_best D ws h ls : (2 <= k)%N -> (0 < h)%N -> generated D ws ls -> #|D| = (k + size ws)%N ->
  all (mem [:: 2 * h; 2 * h + 2]%N) ls -> (#|D| * 2 ^ size ws <= 2 * sumn ls + 2)%N -> complement_of_best D.
Proof.
move=> k2 h0 relation factors /allP two long.
have same : perm_eq (lengths D) (0%N :: ls).
  by apply: generated_lengths relation _; apply/negP => /two /[!inE]; clear -h0; lia.
have words : size (lengths D) = (2 ^ size ws)%N by rewrite (perm_size same) -relation.2 size_map size_products.
have cases l : l \in lengths D -> [|| l == 0, l == 2 * h | l == 2 * h + 2]%N.
  by rewrite (perm_mem same) inE => /orP[-> // | /two /[!inE] ->]; rewrite orbT.
have is_even : even D by move=> i odd_i; rewrite A_lengths; apply/count_memPn/negP => /cases; clear -odd_i; lia.
apply: best_has_best_complement => //; apply: balanced_is_best => //.
- by rewrite words factors expnD.
- by rewrite words (perm_sumn same).
by move=> i l /cases + /cases; clear; lia.
Qed.
End Balanced.
