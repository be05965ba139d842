(* The structure theorem. Let c1, c2, c3, c4 begin a shortest odd word. No two columns differ by one of them, or by
   their sum. So each translate of their span is a Clebsch graph, which holds at most 5 columns of the design. *)
From MaVerify Require Import Base Words Characters Clebsch.

Section Structure.
Variables (k : nat) (D : design k).
Hypothesis IV : resolution_at_least 4 D.
Implicit Types (a b c v : column k).

Definition avoids c := forall a b, a \in D -> b \in D -> a + b <> c.

Lemma avoids_column c : c \in D -> avoids c.
Proof. by move=> cD a b aD bD sum; move: (sum_free IV aD bD); rewrite sum cD. Qed.

Lemma card_translate c : (\sum_x ((x + c)%R \in D) = #|D|)%N.
Proof. by rewrite -card_as_sum (card_preimset _ (addIr c)). Qed.

Section Span.
Variables c1 c2 c3 c4 : column k.
Hypotheses (avoids1 : avoids c1) (avoids2 : avoids c2) (avoids3 : avoids c3) (avoids4 : avoids c4).
Hypothesis avoids_sum : avoids (c1 + c2 + c3 + c4).

Definition span (s : corner) := let: (s1, s2, s3, s4) := s in c1 *+ s1 + c2 *+ s2 + c3 *+ s3 + c4 *+ s4.

Lemma span_add s t : span (corner_add s t) = span s + span t.
Proof.
have xor c (p q : bool) : c *+ (p (+) q) = c *+ p + c *+ q by case: p q => -[]; rewrite ?addr0 ?add0r ?add_self.
case: s t => [[[s1 s2] s3] s4] [[[t1 t2] t3] t4] /=; rewrite !xor.
by do 3 (rewrite [RHS]addrACA; congr (_ + _)).
Qed.

Lemma avoids_step s : is_step s -> avoids (span s).
Proof.
case: s => [[[s1 s2] s3] s4]; rewrite /span 4!mulrb.
by case: s1; case: s2; case: s3; case: s4 => step; try discriminate step; rewrite ?addr0 ?add0r.
Qed.

Lemma five_in_translate x : (\sum_(s <- corners) ((x + span s)%R \in D) <= 5)%N.
Proof.
rewrite -(big_map _ xpredT id) -sumnE sumn_count; apply: clebsch_independence => s t sD tD.
by apply/negP => /avoids_step /(_ _ _ sD tD); rewrite addrACA add_self add0r span_add.
Qed.

Lemma five_sixteenths : (#|D| * 16 <= 5 * 2 ^ k)%N.
Proof.
rewrite -card_columns [(5 * _)%N]mulnC -[X in (_ <= X)%N]sum_nat_const.
apply: leq_trans (leq_sum _ (fun x _ => five_in_translate x)); rewrite exchange_big.
under eq_bigr do rewrite card_translate.
by rewrite big_const_seq iter_addn_0.
Qed.
End Span.

(* Columns may repeat in s, which spares us the cases where the shorter word would repeat one. *)
Lemma no_odd_sum s : (5 * 2 ^ k < #|D| * 16)%N -> all (mem D) s -> odd (size s) -> \sum_(c <- s) c <> 0.
Proof.
move=> large; have [bound] := ubnP (size s); elim: bound s => // bound IH.
case=> [|c1 [|c2 [|c3 [|c4 rest]]]] //= short; rewrite !big_cons ?big_nil ?addr0 ?andbT.
- by move=> /(column_neq0 IV).
- by case/and3P => D1 D2 D3 _ /eqP; rewrite add_eq0 => /eqP /esym; apply: avoids_column.
case/and5P => /avoids_column D1 /avoids_column D2 /avoids_column D3 /avoids_column D4 inside.
rewrite !negbK !addrA => odd_rest /eqP; rewrite add_eq0 => /eqP sum.
move: large; rewrite ltnNge (five_sixteenths D1 D2 D3 D4) // => a b aD bD same.
apply: (IH [:: a, b & rest]); rewrite /= ?aD ?bD ?negbK //; first exact: ltnW.
by rewrite !big_cons addrA same sum add_self.
Qed.

Lemma large_designs_are_even : 5 * N k / 16 < factors D -> even D.
Proof.
rewrite share_lt // => large i odd_i; apply/no_word_seqP => s _ inside size.
by apply: no_odd_sum; rewrite ?size.
Qed.

(* Otherwise D and a translate of D would lie side by side in one hyperplane. *)
Lemma large_designs_span v : N k / 4 < factors D -> v != 0 -> weight v D <> 0%N.
Proof.
rewrite -[N k]mul1r (@share_lt k 1) // => large /card_maximal_even half /card0_eq none.
have low c : c \in D -> high v c = false by move=> cD; move: (none c); rewrite !inE cD.
have /card_gt0P[c cD] : (0 < #|D|)%N by case: #|D| large.
suff : (#|maximal_even v| + (#|D| + #|D|) <= 2 ^ k)%N by move: #|D| #|maximal_even v| half large => n h; lia.
rewrite -{1}(card_translate 0) -(card_translate c) card_as_sum -!big_split -card_columns -sum1_card.
apply: leq_sum => x _ /=; rewrite addr0; case: (boolP (x \in D)) => [xD | _].
  by rewrite low // (negPf (sum_free IV xD cD)).
by case: (boolP (x + c \in D)) => [/low | _]; rewrite ?highDr ?(low c) //; case: (high v x).
Qed.
End Structure.
