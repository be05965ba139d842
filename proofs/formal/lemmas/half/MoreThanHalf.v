(* Above N/2 factors a best design is a maximal even design with a smaller design S in its hyperplane. Such designs
   rank as their parts S do, and are isomorphic exactly if these are. *)
From MaVerify Require Import Base S0_Fewest Words Characters Series MacWilliams Even Complement Aberration.
From MaVerify Require Import Linear FewestTriples.

Section Comparison.
Context {k : nat}.
Implicit Types D : design k.

Lemma less_triples D1 D2 : 0 \notin D2 -> less_aberration D1 D2 -> 0 \notin D1 /\ (A 3 D1 <= A 3 D2)%N.
Proof.
move=> /A1_eq0 none [i []]; rewrite -A1_eq0.
case: i => [|[|[|[|i]]]]; rewrite ?A0 ?none ?A2 // => /ltnW le same; rewrite (same 1%N) //.
by rewrite (same 3%N).
Qed.

Lemma fewest_of_best D : 0 \notin D -> minimum_aberration D -> fewest_words 3 D.
Proof.
move=> /A1_eq0 none best D1 /A1_eq0 none1 /best; rewrite leqNgt; apply: contra_notN => less.
by exists 3%N; split=> // -[|[|[|]]] //; rewrite ?A0 ?A2 ?none.
Qed.

Lemma best_isomorphic D1 D2 : isomorphic D1 D2 -> minimum_aberration D1 -> minimum_aberration D2.
Proof.
move=> same best D; rewrite -(card_isomorphic same) => /best + [i [less equal]]; apply.
by exists i; split=> [|j /equal]; rewrite (A_isomorphic same).
Qed.
End Comparison.

Section MoreThanHalf.
Context {h : nat}.
Implicit Types (S : design h) (D : design (1 + h)) (v c : column h).

Let some_first_digit : exists x : column (1 + h), first_digit x.
Proof. by exists (prefix true 0); rewrite first_digit_prefix. Qed.

Lemma structure_of_fewest D : 0 \notin D -> (2 ^ h <= #|D|)%N -> fewest_words 3 D ->
  exists2 S : design h, 0 \notin S & isomorphic D (with_maximal_even S).
Proof.
move=> nonzero large /(hyperplane_of_fewest nonzero)[|v /some_high some /subsetP inside].
  by rewrite expnD leq_mul2l.
have [f [f_linear f_inj turn _]] := exchange_hyperplanes first_digitD (highDr v) some_first_digit some.
exists [set c | f (prefix false c) \in D]; first by rewrite inE prefix0 (linear_map0 f_linear).
apply/isomorphic_sym/isomorphicP; exists f; split=> // x; case: (prefixP x) => b c; rewrite mem_extension inE.
by case: b => //; rewrite inside // inE turn first_digit_prefix.
Qed.

Lemma weight_extension S a v :
  weight (prefix a v) (with_maximal_even S) = (#|[set c | a (+) high v c]| + weight v S)%N.
Proof.
rewrite /weight !card_as_sum big_prefix.
by congr (_ + _)%N; apply: eq_bigr => c _; rewrite mem_extension high_prefix ?andbT ?andbF.
Qed.

Lemma run_poly_extension S a v : v != 0 ->
  run_poly (prefix a v) (with_maximal_even S) = (1 - 'X ^+ 2) ^+ (2 ^ h %/ 2) * run_poly v S.
Proof.
move=> /card_maximal_even half; rewrite /run_poly weight_extension card_extension.
have -> : #|[set c | a (+) high v c]| = #|maximal_even v|.
  case: a => //; rewrite (@eq_card _ _ (~: maximal_even v)) => [|c]; last by rewrite !inE.
  by rewrite card_others -half mul2n -addnn addnK.
rewrite one_minus_square exprMn mulrACA -!exprD -half mulKn //.
by move: #|maximal_even v| #|S| (weight v S) (weight_le v S) => m s w le; congr (_ * _ ^+ _); lia.
Qed.

Lemma word_poly_extension S1 S2 : #|S1| = #|S2| ->
  word_poly (with_maximal_even S1) - word_poly (with_maximal_even S2) =
  (1 - 'X ^+ 2) ^+ (2 ^ h %/ 2) * (word_poly S1 - word_poly S2).
Proof.
move=> size; apply: (@mulfI _ (N (1 + h))%:P); first by rewrite polyC_eq0 N_neq0.
rewrite mulrBr 2!macwilliams_poly -sumrB big_prefix /N exprD -/(N h) polyCM rmorph_nat -mulrA.
rewrite mulr_natl mulr2n mulrCA (mulrBr (N h)%:P) 2!macwilliams_poly -sumrB mulr_sumr.
congr (_ + _); apply: eq_bigr => v _; have [-> | nonzero] := eqVneq v 0; rewrite ?mulrBr.
all: by [rewrite !run_poly_extension | rewrite /run_poly !weight_extension !card_extension !weight0 size !subrr].
Qed.

Lemma less_extension S1 S2 : #|S1| = #|S2| ->
  less_aberration (with_maximal_even S1) (with_maximal_even S2) <-> less_aberration S1 S2.
Proof.
by move=> size; rewrite !less_aberrationE word_poly_extension //; apply/starts_negativeM/square_power_coef0.
Qed.

Lemma best_extension S : 0 \notin S -> minimum_aberration (with_maximal_even S) <-> minimum_aberration S.
Proof.
move=> nonzero; split=> [best S1 size /(less_extension size) | best D size less].
  by apply: best; rewrite !card_extension size.
have /(fewest_extension nonzero) fewest := fewest_of_best nonzero best.
have [|nonzero1 no_more] := less_triples _ less; first by rewrite zero_in_extension.
have [||S1 _ same] := structure_of_fewest nonzero1; first by rewrite size card_extension leq_addr.
  by move=> D1 /fewest; rewrite size => /[apply]; apply: leq_trans.
have size1 : #|S1| = #|S| by apply: (@addnI (2 ^ h)%N); rewrite -!card_extension -(card_isomorphic same).
apply: (best S1 size1); apply/(less_extension size1); case: less => i [less equal].
by exists i; split=> [|j /equal]; rewrite -(A_isomorphic same).
Qed.

Lemma best_designs D : 0 \notin D -> (2 ^ h <= #|D|)%N ->
  minimum_aberration D <->
  exists S : design h, minimum_aberration S /\ 0 \notin S /\ isomorphic D (with_maximal_even S).
Proof.
move=> nonzero large; split=> [best | [S [best [nonzeroS /isomorphic_sym same]]]].
  have [S nonzeroS same] := structure_of_fewest nonzero large (fewest_of_best nonzero best).
  by exists S; split=> //; apply/(best_extension nonzeroS)/(best_isomorphic same).
exact/(best_isomorphic same)/best_extension.
Qed.

Lemma extension_isomorphic S1 S2 : isomorphic S1 S2 -> isomorphic (with_maximal_even S1) (with_maximal_even S2).
Proof.
case/isomorphicP => f [f_linear f_inj same]; apply/isomorphicP.
exists (fun x => prefix (first_digit x) (f (rsubmx x))); split=> [x y | x y | x].
- by rewrite prefixD first_digitD raddfD f_linear.
- move=> equal; rewrite -(prefix_parts x) -(prefix_parts y).
  by move: (congr1 first_digit equal) (congr1 rsubmx equal); rewrite !first_digit_prefix !rest_prefix => -> /f_inj ->.
by rewrite -[in RHS](prefix_parts x) !mem_extension same.
Qed.

(* The isomorphism may move the hyperplane, if the other columns do not span it. Moving it back leaves them fixed. *)
Lemma isomorphism_keeping_hyperplane S1 S2 : isomorphic (with_maximal_even S1) (with_maximal_even S2) ->
  exists f, [/\ linear_map f, injective f, forall x, first_digit (f x) = first_digit x
              & forall x, (f x \in with_maximal_even S2) = (x \in with_maximal_even S1)].
Proof.
case/isomorphicP => f [f_linear f_inj same].
have inside S x : x \notin with_maximal_even S -> first_digit x = false.
  by case: (prefixP x) => -[] c; rewrite mem_extension first_digit_prefix.
have [||g [g_linear g_inj turn fixed]] := @exchange_hyperplanes _ _ (first_digit \o f) first_digitD _ some_first_digit.
- by move=> x y /=; rewrite f_linear first_digitD.
- by exists (invF f_inj (prefix true 0)); rewrite /= f_invF first_digit_prefix.
have {}fixed x : x \notin with_maximal_even S1 -> g x = x.
  by move=> other; apply: fixed; rewrite /= (inside S1 x) ?(inside S2) ?same.
exists (f \o g); split=> [x y /=|||x /=]; [by rewrite g_linear f_linear | exact: inj_comp | exact: turn |].
rewrite same; apply/idP/idP; apply: contraLR => other; first by rewrite fixed.
by rewrite -(g_inj _ _ (fixed _ other)).
Qed.

Lemma parts_isomorphic S1 S2 : isomorphic (with_maximal_even S1) (with_maximal_even S2) -> isomorphic S1 S2.
Proof.
case/isomorphism_keeping_hyperplane => f [f_linear f_inj keeps same]; pose g c := rsubmx (f (prefix false c)).
have gE c : prefix false (g c) = f (prefix false c) by rewrite -[RHS]prefix_parts keeps first_digit_prefix.
apply/isomorphicP; exists g; split=> [a b | a b equal | c]; first by rewrite /g prefix_linear f_linear raddfD.
  by apply/(@prefix_inj _ false)/f_inj; rewrite -!gE equal.
by have := same (prefix false c); rewrite -gE !mem_extension.
Qed.
End MoreThanHalf.
