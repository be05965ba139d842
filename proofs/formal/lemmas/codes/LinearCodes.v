(* Binary linear codes: the words of a design are one, a coordinate can be deleted, and the Hamming bound. *)
From mathcomp Require Import all_ssreflect mxalgebra.
From MaVerify Require Import Base S0_Codes Words Theorem3.

Lemma row_free_inside (F : fieldType) m n t (K : 'M[F]_(m, n)) : (t <= \rank K)%N ->
  exists2 G : 'M_(t, n), row_free G & (G <= K)%MS.
Proof.
move=> small; exists (pid_mx t *m row_base K); last by rewrite mulmx_sub ?eq_row_base.
by rewrite /row_free mxrankMfree ?row_base_free ?rank_pid_mx.
Qed.

Lemma ones_eq0 n (x : column n) : (ones x == 0%N) = (x == 0).
Proof.
apply/idP/eqP => [/eqP/card0_eq none | ->]; last by apply/eqP/eq_card0 => i; rewrite !inE mxE.
by apply/rowP => i; move: (none i); rewrite !inE mxE => /negbFE /eqP.
Qed.

Lemma words_are_code k (D : design k) d : resolution_at_least d D -> code_exists #|D| (#|D| - k) d.
Proof.
move=> no_short; pose checks : 'M_(#|D|, k) := \matrix_i enum_val i.
have [|G free /sub_kermxP orthogonal] := @row_free_inside _ _ _ (#|D| - k) (kermx checks).
  by rewrite mxrank_ker leq_sub2l ?rank_leq_col.
exists G => u; rewrite -(mulmx_free_eq0 _ free) -ones_eq0 -lt0n leqNgt => positive; rewrite leqNgt.
apply/negP => short; have /no_wordP := no_short (ones (u *m G)) ltac:(by rewrite leqNgt positive).
move=> /(_ (enum_val @: [set i | (u *m G) 0 i != 0])); apply; last exact/card_imset/enum_val_inj.
apply/andP; split; first by apply/subsetP => _ /imsetP[i _ ->]; apply: enum_valP.
rewrite big_imset /=; last by move=> i j _ _ /enum_val_inj.
rewrite -[X in _ == X](mulmx0 _ u) -orthogonal mulmxA (mulmx_sum_row (u *m G)) big_mkcond.
by apply/eqP/eq_bigr => i _; rewrite inE rowK; case: (bit_cases ((u *m G) 0 i)) => ->; rewrite ?scale0r ?scale1r.
Qed.

Lemma punctured n t d : code_exists n t d.+1 -> code_exists (n - 1) t d.
Proof.
case: n => [|n] [G far]; first by exists G => u /far /ltnW.
rewrite subn1; exists (col' ord0 G) => u /far; rewrite /ones !card_as_sum big_ord_recl => long.
rewrite -(leq_add2l 1) (leq_trans long) // leq_add ?leq_b1 //; apply/eq_leq/eq_bigr => i _.
by rewrite !mxE; under [in RHS]eq_bigr do rewrite mxE.
Qed.

Lemma extended_code k : (2 <= k)%N -> code_exists (L k) (L k - k) 6.
Proof. by case/full_length_code => D [<- [_ /words_are_code]]. Qed.

Lemma first_extended_code r : (0 < r)%N -> code_exists (2 ^ r + 1) (2 ^ r - 2 * r) 6.
Proof.
move=> positive; have /extended_code : (2 <= 2 * r + 1)%N by lia.
by rewrite /L oddD oddM /= addnK mulKn // subnDr.
Qed.

Lemma second_extended_code r : code_exists (second_length r) (second_length r - 2 * r - 2) 6.
Proof.
have /extended_code := leq_addl (2 * r) 2; rewrite /L oddD oddM /= addnK mulKn // subnDA.
by have -> : ((2 * r + 2) %/ 4 = (r + 1) %/ 2)%N by lia.
Qed.

Lemma card_small_sets (T : finType) : #|[set e : {set T} | (#|e| <= 2)%N]| = (1 + #|T| + 'C(#|T|, 2))%N.
Proof.
rewrite -{1}(bin1 #|T|) -[X in (X + _ + _)%N](bin0 #|T|) -!card_draws !card_as_sum -!big_split.
by apply: eq_bigr => e _ /=; case: #|e| => [|[|[|]]].
Qed.

(* The balls of radius 2 about the words are disjoint. *)
Lemma hamming_bound n t : code_exists n t 5 -> (2 ^ t * (1 + n + 'C(n, 2)) <= 2 ^ n)%N.
Proof.
case=> G far; rewrite -{1 2}[n]card_ord -card_small_sets -!card_columns -cardsT -cardsX.
pose error (e : {set 'I_n}) : column n := \row_i (i \in e)%:R.
apply: (@leq_card_in _ _ (fun p => p.1 *m G + error p.2)) => -[u e] [u' e'] /[!inE] /= small small' same.
have [equal | ] := eqVneq u u'.
  move: same; rewrite equal => /addrI /rowP same; congr pair; apply/setP => i.
  by move: (same i); rewrite !mxE; do 2 case: (_ \in _).
rewrite -subr_eq0 => /far; rewrite ltnNge => /negP[]; apply: leq_trans (leq_add small small').
apply/(leq_trans _ (leq_card_setU _ _))/subset_leq_card/subsetP => i; rewrite !inE; apply: contraR => /norP[].
rewrite mulmxBl (canRL (addrK _) same) addrAC [_ + error e']addrC addrK !mxE.
by move=> /negPf -> /negPf ->.
Qed.

Lemma no_second_code r : (0 < r)%N -> ~ code_exists (second_length r - 1) (second_length r - 2 * r) 5.
Proof.
move=> positive /hamming_bound; set n := (_ - 1)%N; set t := (_ - 2 * r)%N => packed.
have long : (2 ^ r <= n)%N by rewrite /n -addnBA ?leq_addr ?expn_gt0.
have : (2 * 2 ^ n <= 2 ^ t * (2 ^ r * 2 ^ r))%N.
  by rewrite -expnS -!expnD leq_exp2l // /n /t; move: (second_length r) => l; lia.
move/(leq_trans (leq_mul (leqnn 2) packed)); rewrite mulnCA leq_pmul2l ?expn_gt0 //.
by rewrite mulnDr -mul_bin_diag bin1; move: (2 ^ r)%N n long {packed} => q m; nia.
Qed.
