(* The two closing examples: each complement has the wordlength pattern of the best design of an accepted search. *)
From MaVerify Require Import Base S0_Families S0_Letters Words Even Aberration Yates Evaluation.
From MaVerify Require Import Relations Blocks Families FamilySamples BitLists SearchChecker Runs64 OddColumns.
From MaVerify Require Search_k7_m9.

Section Lettered.
Variables (k n : nat) (words : seq (seq nat)).
Implicit Types D : design k.

Definition word_sizes := map size (block_products words).
Definition well_written :=
  all (fun w => uniq w && all (mem (iota 1 n)) w) (block_products words) && (0%N \notin behead word_sizes).

Lemma lettered_pattern D letter i : well_written -> defined_by D letter n words -> A i D = count_mem i word_sizes.
Proof.
case/andP => /allP written nonempty [_ [single relation]].
have one j : j \in iota 1 n -> #|blocks D letter [:: j]| = 1%N.
  by move/(map_f (fun j => #|blocks D letter [:: j]|)); rewrite single => /nseqP[].
have sizes : [seq #|w| | w : design k <- products (map (blocks D letter) words)] = word_sizes.
  rewrite products_blocks -map_comp; apply/eq_in_map => w /written /andP[distinct /allP known] /=.
  by rewrite card_blocks // sumnE big_map -sum1_size; apply: eq_big_seq => j /known /one.
have starts : word_sizes = 0%N :: behead word_sizes.
  by rewrite /word_sizes; elim: words => //= w ws; rewrite map_cat => ->.
by rewrite A_lengths starts; apply/permP/(generated_lengths (conj relation (etrans sizes starts))).
Qed.

Lemma lettered_best c size_D D D' letter : accepts k c ->
  [&& 2 <= k, 2 * (size_D + n) == 2 ^ k, 5 * 2 ^ k < size_D * 16, size (best c) == n & well_written]%N ->
  all (fun i => nth 0%N (pattern k (best c)) i == count_mem i word_sizes) (iota 0 n.+1) ->
  complementary D D' -> defined_by D' letter n words -> #|D| = size_D /\ minimum_aberration D.
Proof.
move=> accepted /and5P[k2 /eqP sizes large /eqP size_c written] /allP agree pair defined.
have [size_best _ _ is_best] := accepts_sound accepted; have size_D' : #|D'| = n by case: defined.
have is_valid : valid k (best c) by case/and3P: accepted.
have same i : A i D' = A i (yates k (best c)).
  have [short | long] := leqP i n; last by rewrite !A_long ?size_best ?size_c ?size_D'.
  by rewrite (lettered_pattern _ written defined) -patternE ?size_c // (eqP (agree i _)) // mem_iota.
have total : #|D| = size_D by move: (complementary_sizes pair); rewrite size_D'; move: #|D| => j; lia.
split=> //; apply: best_even_is_best (complementary_even pair) _ _; first by rewrite share_lt ?total.
apply: (best_complement k2 (complementary_sym pair)) => D1 even1 size1 [i [less before]].
apply: (is_best D1 even1); first by rewrite size1 size_D' size_best.
by exists i; split=> [|j /before]; rewrite -same.
Qed.

Lemma listed_letters columns : valid k columns ->
  [&& size columns == n, [seq size (listed_blocks columns (iota 1 n) [:: i]) | i <- iota 1 n] == nseq n 1%N
    & has_words k columns (iota 1 n) words] -> defined_by (yates k columns) (yates_blocks k columns (iota 1 n)) n words.
Proof.
move=> is_valid /and3P[/eqP size_n /eqP single relation]; split; first by rewrite card_yates.
split; last exact: listed_relation.
by rewrite -single; apply: eq_map => i; rewrite blocks_listed // card_yates // valid_filter.
Qed.
End Lettered.

Definition first_words := [:: [:: 1; 2; 3; 7]; [:: 3; 4; 5; 6; 7; 8]]%N.
Definition second_words := [:: [:: 1; 2; 3; 4; 5; 8]; [:: 3; 4; 5; 6; 7; 9]]%N.

Lemma accepted_k7_m9 : accepts 7 Search_k7_m9.data.
Proof. by_the_kernel. Qed.

Lemma first_is_best (D D' : design 6) letter : complementary D D' -> defined_by D' letter 8 first_words ->
  #|D| = 24%N /\ minimum_aberration D.
Proof. refine (lettered_best accepted_k6_m8 _ _); by_computing. Qed.

Lemma second_is_best (D D' : design 7) letter : complementary D D' -> defined_by D' letter 9 second_words ->
  #|D| = 55%N /\ minimum_aberration D.
Proof. refine (lettered_best accepted_k7_m9 _ _); by_computing. Qed.

(* There are such designs. *)
Definition first_columns := [:: 1; 2; 4; 8; 16; 32; 7; 59]%N.
Definition second_columns := [:: 1; 2; 4; 8; 16; 32; 64; 31; 124]%N.

Lemma first_pair : complementary (yates 6 (other_odd 6 first_columns)) (yates 6 first_columns).
Proof. apply: complementary_sym; refine (with_other_odd _); by_computing. Qed.

Lemma second_pair : complementary (yates 7 (other_odd 7 second_columns)) (yates 7 second_columns).
Proof. apply: complementary_sym; refine (with_other_odd _); by_computing. Qed.

Lemma first_defined : defined_by (yates 6 first_columns) (yates_blocks 6 first_columns (iota 1 8)) 8 first_words.
Proof. refine (listed_letters _ _); by_computing. Qed.

Lemma second_defined : defined_by (yates 7 second_columns) (yates_blocks 7 second_columns (iota 1 9)) 9 second_words.
Proof. refine (listed_letters _ _); by_computing. Qed.
