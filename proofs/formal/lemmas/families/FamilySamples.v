(* Members of the families of Section 5, for the counterexamples and the examples. The defining relation of a design
   that is given by Yates numbers is checked on each of its subsets. *)
From MaVerify Require Import Base Words Yates Aberration Evaluation Samples.
From MaVerify Require Import S0_Isomorphism S0_Families Relations Balanced Blocks Families.

Fixpoint sublists (s : seq nat) := if s is y :: rest then sublists rest ++ map (cons y) (sublists rest) else [:: [::]].

Lemma filter_sublist p s : filter p s \in sublists s.
Proof. by elim: s => //= y s IH; rewrite mem_cat; case: ifP; rewrite ?IH ?map_f ?orbT. Qed.

(* No digit is 1 in an odd number of the columns. Unlike [all], [find] stops at the first that is. *)
Definition adds_to_0 k s := find (fun i => odd (count (digit^~ i) s)) (iota 0 k) == k.

Lemma adds_to_0E k s : adds_to_0 k s = (\sum_(y <- s) yates_column k y == 0).
Proof.
have entry i : (\sum_(y <- s) yates_column k y) 0 i != 0 = odd (count (digit^~ i) s).
  rewrite summxE -sumn_count sumnE big_map; under eq_bigr do rewrite mxE.
  by rewrite -natr_sum -(@Fp_nat_mod 2) // modn2; case: (odd _).
rewrite /adds_to_0 -{2}(size_iota 0 k) eqn_leq find_size leqNgt -has_find; apply/negb_inj; rewrite /= negbK.
apply/hasP/rV0Pn => [[i /[!mem_iota] /= small odd_i] | [i]]; first by exists (Ordinal small); rewrite entry.
by rewrite entry; exists (val i); rewrite ?mem_iota /=.
Qed.

Section Listed.
Variables (k : nat) (columns numbers : seq nat).
Hypothesis is_valid : valid k columns.
Local Notation D := (yates k columns).
Local Notation block := (yates_blocks k columns numbers).

Lemma valid_filter p : valid k (filter p columns).
Proof.
case/andP: is_valid => distinct small; rewrite /valid filter_uniq // all_filter.
by apply: sub_all small => y /= ->; rewrite implybT.
Qed.

Lemma yates_filter (p : pred (column k)) : [set c in D | p c] = yates k [seq y <- columns | p (yates_column k y)].
Proof. by apply/setP => c; rewrite !inE -filter_map mem_filter andbC. Qed.

Lemma word_filter p : word D (yates k (filter p columns)) = adds_to_0 k (filter p columns).
Proof.
rewrite /word (sum_yates (valid_filter p)) adds_to_0E andb_idl // => _.
by apply/subsetP => c /[!inE] /mapP[y /[!mem_filter] /andP[_ inside] ->]; apply: map_f.
Qed.

Definition listed_blocks (g : seq nat) := [seq y <- columns | nth 0%N numbers (index y columns) \in g].

Lemma blocks_listed g : blocks D block g = yates k (listed_blocks g).
Proof.
rewrite /blocks yates_filter; congr yates; apply: eq_in_filter => y inside.
by rewrite /yates_blocks -{1}(nth_index 0%N inside) -(nth_map _ 0) ?index_uniq ?size_map ?index_mem ?yates_uniq.
Qed.

Definition has_words gs := let words := map listed_blocks (block_products gs) in
  all (adds_to_0 k) words && all (mem words) (filter (adds_to_0 k) (sublists columns)).

Lemma listed_relation gs : has_words gs -> defining_relation D (map (blocks D block) gs).
Proof.
case/andP => /allP sound /allP complete w; rewrite products_blocks; split=> [is_word | /mapP[g inside ->]]; last first.
  by rewrite blocks_listed word_filter; apply/sound/map_f.
have /andP[/setIidPr same _] := is_word; move: is_word; rewrite -same /setI yates_filter word_filter.
set s := filter _ _ => sum; have /complete /mapP[g inside ->] : s \in filter (adds_to_0 k) (sublists columns).
  by rewrite mem_filter sum filter_sublist.
by rewrite -blocks_listed map_f.
Qed.

Lemma listed_k3 sizes :
  [&& size columns == k + 3, [seq size (listed_blocks [:: i]) | i <- iota 1 7] == sizes & has_words k3_words]%N ->
  k3_design sizes D block.
Proof.
case/and3P => /eqP factors /eqP <- /listed_relation relation; split; first by rewrite card_yates.
by split=> //; apply: eq_map => i; rewrite blocks_listed card_yates ?valid_filter.
Qed.
End Listed.

Lemma listed_independent k columns : valid k columns -> has_words k columns [::] [::] -> independent (yates k columns).
Proof. by move=> is_valid /(listed_relation is_valid) /no_relationP. Qed.

Lemma two_independent : independent two.
Proof. exact: listed_independent. Qed.

Lemma six_is_best : minimum_aberration_among_even six.
Proof. exact: (independent_best _ two_independent).2 _ six_and_two. Qed.

Definition base_column k (i : nat) := yates_column k (2 ^ (i - 1)).

Lemma base_columns_distinct : #|points (base_column 4) 1 4| = 4%N.
Proof. exact: (@card_yates 4 [:: 1; 2; 4; 8]%N). Qed.

Lemma base_columns_independent : independent (points (base_column 4) 1 4).
Proof. exact: (@listed_independent 4 [:: 1; 2; 4; 8]%N). Qed.

(* The printed design of k + 3 factors for 32 runs, its complement, the repaired one, and the printed one for 512. *)
Definition printed_32 := [:: 1; 2; 4; 7; 8; 14; 13; 16]%N.
Definition outside_printed_32 := [:: 11; 19; 21; 22; 25; 26; 28; 31]%N.
Definition repaired_32 := [:: 1; 2; 4; 8; 16; 31; 28; 19]%N.
Definition printed_512 := [:: 1; 2; 4; 8; 16; 32; 64; 128; 255; 256; 316; 307]%N.

Lemma printed_32_pair : complementary (yates 5 outside_printed_32) (yates 5 printed_32).
Proof. exact: (@yates_complementary 5 31). Qed.

Lemma printed_32_blocks :
  k3_design (printed_sizes 1 1) (yates 5 printed_32) (yates_blocks 5 printed_32 [:: 1; 2; 3; 4; 5; 6; 7; 0]%N).
Proof. by apply: listed_k3; by_computing. Qed.

Lemma repaired_32_blocks :
  k3_design (repaired_sizes 1 1) (yates 5 repaired_32) (yates_blocks 5 repaired_32 [:: 1; 1; 2; 2; 3; 4; 6; 7]%N).
Proof. by apply: listed_k3; by_computing. Qed.

Lemma printed_512_blocks : k3_design (printed_sizes 1 5) (yates 9 printed_512)
  (yates_blocks 9 printed_512 [:: 1; 1; 2; 2; 3; 3; 4; 4; 4; 5; 6; 7]%N).
Proof. by apply: listed_k3; by_computing. Qed.

(* I = ABCDE has less aberration than the best even design of its size. *)
Lemma five_of_sixteen_pair : complementary (yates 4 [:: 1; 2; 4; 8; 14]%N) (yates 4 [:: 7; 11; 13]%N).
Proof. exact: (@yates_complementary 4 15). Qed.

Lemma five_of_sixteen_loses : ~ minimum_aberration (yates 4 [:: 1; 2; 4; 8; 14]%N).
Proof.
move/(_ (yates 4 [:: 1; 2; 4; 8; 15]%N)); apply; first by rewrite 2?card_yates.
exists 4%N; split; first by rewrite -(ltr_nat [numDomainType of rat]); evaluate.
by case=> [|[|[|[|j]]]] short; [count_words.. | discriminate].
Qed.

(* 10 factors in 32 runs, and 29 in 64. *)
Lemma ten_and_six :
  complementary (yates 5 [:: 7; 11; 13; 14; 19; 21; 22; 25; 26; 28]%N) (yates 5 [:: 1; 2; 4; 8; 16; 31]%N).
Proof. exact: (@yates_complementary 5 31). Qed.

Definition twenty_nine := 7%N :: filter (high_number 6 63) (index_iota 8 64).

Lemma twenty_nine_and_three : complementary (yates 6 twenty_nine) (yates 6 [:: 1; 2; 4]%N).
Proof. by apply: (@yates_complementary 6 63); by_computing. Qed.
