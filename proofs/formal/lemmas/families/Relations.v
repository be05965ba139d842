(* Defining relations: products of words, the list of word lengths, and what a new column does to the relation. *)
From MaVerify Require Import Base Words S0_Isomorphism Rank S0_Families.

Section Relations.
Context {k : nat}.
Implicit Types (D u w x : design k) (ws : seq (design k)) (c : column k).

Lemma in_times u w c : (c \in times u w) = (c \in u) (+) (c \in w).
Proof. by rewrite !inE; case: (c \in u); case: (c \in w). Qed.

Lemma timesC u w : times u w = times w u.
Proof. exact: setUC. Qed.

Lemma timesA u w x : times u (times w x) = times (times u w) x.
Proof. by apply/setP => c; rewrite !in_times addbA. Qed.

Lemma times0 w : times w set0 = w.
Proof. by apply/setP => c; rewrite in_times inE addbF. Qed.

Lemma timesK u : involutive (times u).
Proof. by move=> w; apply/setP => c; rewrite !in_times addKb. Qed.

Lemma times_eq0 u w : (times u w == set0) = (w == u).
Proof. by rewrite (inv_eq (timesK u)) times0. Qed.

Lemma card_times u w : (#|times u w| + 2 * #|u :&: w| = #|u| + #|w|)%N.
Proof.
rewrite -!sum1_card !(big_mkcond (fun c => c \in _)) big_distrr -!big_split; apply: eq_bigr => c _ /=.
by rewrite in_times inE; case: (c \in u); case: (c \in w).
Qed.

Lemma sum_times u w : \sum_(c in times u w) c = \sum_(c in u) c + \sum_(c in w) c.
Proof. by rewrite add_subsets; apply: eq_bigl => c; rewrite in_times inE. Qed.

Lemma times_subset D u w : u \subset D -> w \subset D -> times u w \subset D.
Proof. by move=> uD wD; rewrite subUset !(subset_trans (subsetDl _ _)). Qed.

Lemma word0 D : word D set0.
Proof. by rewrite /word sub0set big_set0 eqxx. Qed.

Lemma word_times D u w : word D u -> word D w -> word D (times u w).
Proof. by move=> /andP[uD /eqP u0] /andP[wD /eqP w0]; rewrite /word times_subset // sum_times u0 w0 addr0 /=. Qed.

Lemma in_products w ws u : (u \in products (w :: ws)) = (u \in products ws) || (times w u \in products ws).
Proof. by rewrite /= mem_cat -{2}(timesK w u) (mem_map (inv_inj (timesK w))). Qed.

Lemma size_products ws : size (products ws) = (2 ^ size ws)%N.
Proof. by elim: ws => //= w ws IH; rewrite size_cat size_map IH expnS mul2n addnn. Qed.

Lemma products0 ws : set0 \in products ws.
Proof. by elim: ws => [|w ws IH]; rewrite ?in_products ?IH ?inE. Qed.

Lemma products_times ws u w : u \in products ws -> w \in products ws -> times u w \in products ws.
Proof.
elim: ws u w => [|x ws IH] u w; first by rewrite !inE times_eq0 => /eqP ->.
rewrite !in_products => /orP[] /IH closed /orP[] /closed; rewrite !timesA ?(timesC u x) ?(timesC (times x u) x) ?timesK.
all: by move=> ->; rewrite ?orbT.
Qed.

Lemma products_uniq ws : (count_mem set0 (products ws) <= 1)%N -> uniq (products ws).
Proof.
elim: ws => //= w ws IH; rewrite count_cat count_map (eq_count (times_eq0 w)) => once.
have some : (0 < count_mem set0 (products ws))%N by rewrite -has_count has_pred1 products0.
have /count_memPn new : count_mem w (products ws) = 0%N.
  by apply/eqP; rewrite -leqn0 -(leq_add2l (count_mem set0 (products ws))) addn0 (leq_trans once).
rewrite cat_uniq (map_inj_uniq (inv_inj (timesK w))) IH ?andbT /=; last exact: leq_trans (leq_addr _ _) once.
apply/hasPn => _ /mapP[u old ->]; apply: contra new => /(products_times old).
by rewrite (timesC w) timesK.
Qed.

(* The lengths of all words, the empty one included. *)
Definition lengths D := [seq #|w| | w : design k <- enum (word D)].

Lemma A_lengths i D : A i D = count_mem i (lengths D).
Proof.
by rewrite /A -sum1dep_card count_map -sum1_count big_enum_cond; apply: eq_bigl.
Qed.

(* D has the defining relation ws, whose products after the empty one have the lengths ls. *)
Definition generated D ws ls := defining_relation D ws /\ [seq #|w| | w : design k <- products ws] = 0%N :: ls.

Lemma generated_lengths D ws ls : generated D ws ls -> 0%N \notin ls -> perm_eq (lengths D) (0%N :: ls).
Proof.
case=> relation sizes /count_memPn nonempty; rewrite -sizes; apply/perm_map/uniq_perm; first exact: enum_uniq.
  apply: products_uniq; have := congr1 (count_mem 0%N) sizes.
  by rewrite count_map (eq_count (@cards_eq0 _)) /= nonempty => ->.
by move=> w; rewrite mem_enum; apply/idP/idP => /relation.
Qed.

Lemma no_relationP D : reflect (defining_relation D [::]) (independent D).
Proof.
apply: (iffP (independentP D)) => [none w | relation w /relation /[1!inE] /eqP //].
by rewrite inE; split=> [/none -> | /eqP ->]; rewrite ?word0.
Qed.

(* The sum of the columns u is a new column, unless u is one letter away from a word. *)
Lemma sum_is_new D ws u : defining_relation D ws -> u \subset D -> all (fun w => #|times u w| != 1%N) (products ws) ->
  \sum_(c in u) c \notin D.
Proof.
move=> relation uD /allP far; set c := \sum_(c in u) c; apply/negP => cD.
have /relation /far : word D (times u [set c]) by rewrite /word times_subset ?sub1set // sum_times big_set1 add_self /=.
by rewrite timesK cards1.
Qed.

Lemma word_without c D w : c \notin D -> word D w = word (c |: D) w && (c \notin w).
Proof. by move=> new; rewrite /word andbAC -subsetD1 setU1K. Qed.

Lemma relation_step D ws u c : defining_relation D ws -> u \subset D -> c = \sum_(a in u) a -> c \notin D ->
  defining_relation (c |: D) (c |: u :: ws).
Proof.
move=> relation uD sum new w; rewrite in_products.
have generator : word (c |: D) (c |: u).
  by rewrite /word setUS // big_setU1 /= -?sum ?add_self //; apply: contra new; apply: subsetP.
have old x : x \in products ws -> word (c |: D) x by move/relation; rewrite (word_without _ new) => /andP[].
split=> [is_word | /orP[] /old is_word //].
  apply/orP; case: (boolP (c \in w)) => cw; [right | left]; apply/relation; rewrite (word_without _ new) ?is_word //.
  by rewrite word_times // in_times cw setU11.
by rewrite -(timesK (c |: u) w) word_times.
Qed.

Lemma independent_exists n : (n <= k)%N -> exists2 D : design k, #|D| = n & independent D.
Proof.
pose e (i : 'I_k) : column k := delta_mx 0 i.
have entry i j : e i 0 j = (j == i)%:R by rewrite mxE.
have inj : injective e by move=> i j /rowP /(_ i); rewrite !entry eqxx; case: eqP.
rewrite -{1}[k]card_ord -(card_imset _ inj) => /subset_of_size[D within size]; exists D => //.
apply/independentP => w /andP[/subset_trans /(_ within) /subsetP sub /eqP sum]; apply/eqP.
apply/set0Pn => -[c /[dup] /sub /imsetP[i _ ->] inside]; move/rowP/(_ i): sum.
rewrite summxE (bigD1 _ inside) /= big1 ?entry ?eqxx ?mxE // => _ /andP[/sub /imsetP[j _ ->]].
by rewrite entry (inj_eq inj) eq_sym => /negPf ->.
Qed.
End Relations.
