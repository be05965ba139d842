(* Defining relations whose words are made of whole blocks of letters, and the existence of designs that have them. *)
From MaVerify Require Import Base Words S0_Families Relations.

(* A word is now the list of the numbers of its blocks. *)
Definition block_times (g h : seq nat) := [seq i <- g | i \notin h] ++ [seq i <- h | i \notin g].
Fixpoint block_products gs :=
  if gs is g :: rest then block_products rest ++ map (block_times g) (block_products rest) else [:: [::]].

Section Blocks.
Variable k : nat.
Implicit Types (D : design k) (block : column k -> nat) (g h numbers : seq nat) (gs : seq (seq nat)).

Lemma blocks_nil D block : blocks D block [::] = set0.
Proof. by apply/setP => c; rewrite !inE andbF. Qed.

Lemma blocks_subset D block g : blocks D block g \subset D.
Proof. by rewrite /blocks setIdE subsetIl. Qed.

Lemma times_blocks D block g h : times (blocks D block g) (blocks D block h) = blocks D block (block_times g h).
Proof.
apply/setP => c; rewrite in_times !inE mem_cat !mem_filter.
by case: (c \in D); case: (_ \in g); case: (_ \in h).
Qed.

Lemma products_blocks D block gs : products (map (blocks D block) gs) = map (blocks D block) (block_products gs).
Proof.
elim: gs => [|g gs /= ->]; first by rewrite /= blocks_nil.
by rewrite map_cat -!map_comp; congr (_ ++ _); apply: eq_map => h; apply: times_blocks.
Qed.

Lemma card_blocks_sum D block g : #|blocks D block g| = (\sum_(c in D) (block c \in g))%N.
Proof. by rewrite -sum1dep_card big_mkcondr. Qed.

Lemma card_blocks D block g : uniq g -> #|blocks D block g| = sumn [seq #|blocks D block [:: i]| | i <- g].
Proof.
elim: g => [|i g IH /andP[new /IH /= <-]]; first by rewrite blocks_nil cards0.
rewrite !card_blocks_sum -big_split; apply: eq_bigr => c _ /=; rewrite !inE.
by case: eqP => // ->; rewrite (negPf new).
Qed.

(* The letters of D, in some order, lie in the blocks with these numbers. *)
Definition numbered D block numbers := forall p : pred nat, (\sum_(c in D) p (block c))%N = count p numbers.

Lemma numbered_size D block numbers : numbered D block numbers -> #|D| = size numbers.
Proof. by move/(_ predT); rewrite count_predT sum1_card. Qed.

Lemma numbered_blocks D block numbers g : numbered D block numbers -> #|blocks D block g| = count (mem g) numbers.
Proof. by move=> <-; apply: card_blocks_sum. Qed.

Definition realizable numbers gs :=
  exists D block, numbered D block numbers /\ defining_relation D (map (blocks D block) gs).

Lemma realizable_base numbers : size numbers = k -> realizable numbers [::].
Proof.
move=> size_k; have [D size_D /no_relationP free] := independent_exists (leqnn k).
exists D, (fun c => nth 0%N numbers (index c (enum D))); split=> // p.
rewrite -sumn_count sumnE big_map -big_enum (big_nth 0) [RHS](big_nth 0%N) -cardE size_D size_k.
by apply: eq_big_nat => i /= small; rewrite index_uniq ?enum_uniq // -cardE size_D.
Qed.

(* A new letter of block j, which is in the new word g and in no old one, is the sum of the other letters of g. *)
Lemma realizable_step j g numbers gs : j \in g -> all (fun h => j \notin h) gs ->
  all (fun h => count (mem (block_times g h)) numbers != 1%N) (block_products gs) ->
  realizable numbers gs -> realizable (j :: numbers) (g :: gs).
Proof.
move=> jg /allP private far [D [block [counts relation]]]; set c := \sum_(a in blocks D block g) a.
have new : c \notin D.
  apply: (sum_is_new relation (blocks_subset _ _ _)); rewrite products_blocks all_map.
  by apply: sub_all far => h /=; rewrite times_blocks (numbered_blocks _ counts).
pose block' a := if a == c then j else block a.
have grown h : blocks (c |: D) block' h = if j \in h then c |: blocks D block h else blocks D block h.
  apply/setP => a; rewrite /block'; case: ifP => jh; rewrite !inE; case: eqP => // ->.
  by rewrite jh (negPf new).
exists (c |: D), block'; split=> [p|].
  rewrite big_setU1 //= -counts /block' eqxx; congr (_ + _)%N; apply: eq_bigr => a aD.
  by rewrite ifN //; apply: contraNneq new => <-.
have old : map (blocks (c |: D) block') gs = map (blocks D block) gs.
  by apply/eq_in_map => h /private /negPf outside; rewrite grown outside.
by rewrite /= old grown jg; apply: relation_step (blocks_subset _ _ _) _ _.
Qed.
End Blocks.
