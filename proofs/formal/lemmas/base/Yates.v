(* Sizes, weights and complements of designs given by Yates numbers, in a form that Coq can compute with. *)
From MaVerify Require Import Base Words Characters.

Definition digit (y i : nat) := odd (y %/ 2 ^ i).
Definition all_numbers k := iota 0 (2 ^ k).
Definition valid k numbers := uniq numbers && all (fun y => y < 2 ^ k)%N numbers.
Definition high_number k x y := odd (count (fun i => digit x i && digit y i) (iota 0 k)).
Definition run_weights k numbers := [seq count (high_number k x) numbers | x <- all_numbers k].

Lemma digits_inj k x y : (x < 2 ^ k)%N -> (y < 2 ^ k)%N -> (forall i, (i < k)%N -> digit x i = digit y i) -> x = y.
Proof.
elim: k x y => [|k IH] x y; first by lia.
rewrite expnS => small_x small_y same; have := same 0%N isT; rewrite /digit !divn1.
suff : (x %/ 2 = y %/ 2)%N by lia.
by apply: IH => [||i /(same i.+1)]; [lia | lia | rewrite /digit expnS !divnMA].
Qed.

Lemma valid_all k : valid k (all_numbers k).
Proof. by rewrite /valid iota_uniq; apply/allP => y; rewrite mem_iota. Qed.

Lemma high_yates k x y : high (yates_column k x) (yates_column k y) = high_number k x y.
Proof.
rewrite /high /high_number -sumn_count sumnE big_map -[k in iota _ k]subn0 big_mkord.
under eq_bigr do rewrite !mxE -natrM mulnb.
by rewrite -natr_sum -(@Fp_nat_mod 2) // modn2; case: (odd _).
Qed.

Section Valid.
Variables (k : nat) (numbers : seq nat).
Hypothesis is_valid : valid k numbers.

Lemma yates_uniq : uniq (map (yates_column k) numbers).
Proof.
case/andP: is_valid => distinct /allP small; rewrite map_inj_in_uniq // => x y /small small_x /small small_y /rowP same.
apply: digits_inj small_x small_y _ => i lt; move: (same (Ordinal lt)).
by rewrite !mxE /digit /=; do 2 case: (odd _).
Qed.

Lemma card_yates : #|yates k numbers| = size numbers.
Proof. by rewrite cardsE (card_uniqP yates_uniq) size_map. Qed.

Lemma sum_yates (R : Type) (zero : R) (add : Monoid.com_law zero) f :
  \big[add/zero]_(c in yates k numbers) f c = \big[add/zero]_(y <- numbers) f (yates_column k y).
Proof. by rewrite -(big_map _ xpredT) (big_uniq _ yates_uniq); apply: eq_bigl => c; rewrite inE. Qed.

Lemma weight_yates x : weight (yates_column k x) (yates k numbers) = count (high_number k x) numbers.
Proof.
rewrite /weight -sum1dep_card big_mkcondr sum_yates -sum1_count [RHS]big_mkcond.
by apply: eq_bigr => y _; rewrite high_yates.
Qed.
End Valid.

Lemma yates_all k : yates k (all_numbers k) = setT.
Proof. by apply/eqP; rewrite eqEcard subsetT cardsT card_columns (card_yates (valid_all k)) size_iota /=. Qed.

Lemma A'_yates k numbers j : valid k numbers -> A' j (yates k numbers) = count_mem j (run_weights k numbers).
Proof.
move=> is_valid; rewrite /A' card_as_sum -(eq_bigl _ _ (@in_setT _)) -yates_all (sum_yates (valid_all k)).
rewrite count_map -sumn_count sumnE big_map.
by apply: eq_bigr => x _; rewrite weight_yates.
Qed.

(* The run x is high on exactly the columns in the two lists. *)
Lemma yates_complementary k x y numbers others :
  perm_eq (y :: numbers ++ others) (filter (high_number k x) (all_numbers k)) ->
  complementary (yates k (y :: numbers)) (yates k others).
Proof.
rewrite -cat_cons => /(perm_map (yates_column k)); set v := yates_column k x.
rewrite -(eq_filter (high_yates k x)) -(filter_map _ (high v)) map_cat => same.
have union c : high v c = (c \in yates k (y :: numbers)) || (c \in yates k others).
  rewrite 2!in_set -mem_cat (perm_mem same) mem_filter.
  by have := in_setT c; rewrite -yates_all inE => ->; rewrite andbT.
have := filter_uniq (high v) (yates_uniq (valid_all k)); rewrite -(perm_uniq same) cat_uniq => /and3P[_ /hasPn apart _].
exists v; split; first by apply: (@high_neq0 _ _ (yates_column k y)); rewrite union in_set mem_head.
split; first by apply/subsetP => c inside; rewrite inE union inside.
apply/setP => c; rewrite in_setD [c \in maximal_even v]inE union 2!in_set.
by case: (boolP (c \in map _ others)) => [/apart -> | _]; rewrite ?orbT ?orbF ?andNb.
Qed.
