(* A checker of search certificates, and the proof that it is sound: if it accepts, the certificate's best design has
   minimum aberration among the even designs of its size. *)
From MaVerify Require Import Base Words Characters Even Yates SubsetSums Growth BitLists.
From MaVerify Require Export Certificate.

(* The kernel evaluates both sides of &&, but only one branch of an `if`. *)
Local Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

(* So this is `all`, but stops at the first failure. *)
Definition every (T : Type) (p : pred T) := fix go s := if s is x :: rest then p x &&& go rest else true.

Lemma everyE (T : Type) (p : pred T) s : every p s = all p s.
Proof. by []. Qed.

Definition tabulated (f : nat -> nat) n :=
  let values := mkseq f n in fun d => if (d < n)%N then nth 0%N values d else f d.

Lemma tabulatedE f n d : tabulated f n d = f d.
Proof. by rewrite /tabulated; case: ifP => // lt; rewrite nth_mkseq. Qed.

Section Checker.
Variable k : nat.
Local Open Scope nat_scope.

(* `count i c` is the number of subsets of size i with the sum c. *)
Implicit Types (D R : design k) (count : nat -> bits -> nat) (members : seq bits) (numbers : seq nat) (x c : bits).

Definition counts_of numbers := let t := table_of 4 k numbers in fun i c => nth 0 (entry t c) i.
Definition with_column x count i c := if i is j.+1 then count i c + count j (xor x c) else count 0 c.

Definition tie count members x :=
  sumn [seq let parallel := count 2 (xor x y) in parallel * (parallel + count 3 y) | y <- members].
Definition is_first count members x := let d := count 3 x in
  every (fun y => count 3 y <= d) members &&&
  let own := tie count members x in
  every (fun y => if count 3 y == d then tie count members y <= own else true) members.

Definition all_columns := map (digits k) (all_numbers k).

(* The map keeps the weight odd or even, and sends only 0 to 0. *)
Definition is_carrier (g : bits -> bits) :=
  all (fun c => let before := ones k c in let after := ones k (g c) in
       (odd after == odd before) && ((after == 0) ==> (before == 0))) all_columns.

Definition leads_on (next : seq (seq nat)) count (s : step) :=
  let g := image_of k (map (digits k) (images s)) in
  (child s < size next) && is_carrier g && all (fun y => 0 < count 1 (g (digits k y))) (nth [::] next (child s)).

Definition row_complete (limit : nat -> nat) next (r : row) :=
  let old := counts_of (columns r) in let members := map (digits k) (columns r) in
  all (fun y => let x := digits k y in let new := with_column x old in
    if odd (ones k x) &&& (old 1 x == 0) &&& (new 4 [::] <= limit (new 3 x)) &&& is_first new (x :: members) x
    then has (fun s => (added s == y) &&& leads_on next new s) (steps r) else true) (all_numbers k).

Definition of_size n (list : seq (seq nat)) := all (fun numbers => valid k numbers && (size numbers == n)) list.

Fixpoint complete m top n next (levels : seq (seq row)) :=
  of_size (size levels) next &&
  if levels is rows :: smaller
  then all (row_complete (tabulated (ceiling m top n) top.+1) next) rows
       && complete m top n.+1 (map columns rows) smaller
  else 0 < size next.

Definition pattern numbers := entry (table_of (size numbers) k numbers) [::].
Definition comes_before (p q : seq nat) :=
  has (fun i => (nth 0 p i < nth 0 q i) &&& all (fun j => nth 0 p j == nth 0 q j) (iota 0 i)) (iota 0 (size q)).

Definition words_of_length_4 (c : certificate) := counts_of (best c) 4 [::].

Definition accepts (c : certificate) := let m := size (best c) in let least := pattern (best c) in
  [&& 0 < k, valid k (best c), all (odd_number k) (best c), size (levels c) == m,
      complete m (words_of_length_4 c) 0 (finalists c) (levels c)
    & all (fun rival => ~~ comes_before (pattern rival) least) (finalists c)].

(** * Soundness *)

Definition counts D count := forall i c, i <= 4 -> count i c = sums D i (column_of k c).

Lemma counts_ofP numbers : valid k numbers -> counts (yates k numbers) (counts_of numbers).
Proof. by move=> is_valid i c; apply: table_sums. Qed.

Lemma with_columnP D count x : column_of k x \notin D -> counts D count ->
  counts (column_of k x |: D) (with_column x count).
Proof.
move=> new same [|i] c short /=; first by rewrite same // 2!sums0.
by rewrite sums_add // !same ?column_xor // ltnW.
Qed.

Lemma is_firstP numbers count x : valid k numbers -> counts (yates k numbers) count ->
  deleted_first (yates k numbers) (column_of k x) -> is_first count (map (digits k) numbers) x.
Proof.
move=> is_valid same first.
have tieE c : tie count (map (digits k) numbers) c = tie_break (yates k numbers) (column_of k c).
  rewrite /tie sumnE !big_map /tie_break (sum_yates is_valid); apply: eq_bigr => y _.
  by rewrite !same // column_xor column_digits.
have member y : y \in numbers -> column_of k (digits k y) \in yates k numbers.
  by move=> listed; rewrite column_digits inE map_f.
apply/andP; rewrite !everyE; split; apply/allP => _ /mapP[y /member /first[le tied] ->]; rewrite !same //.
by case: ifP => // /eqP /tied; rewrite !tieE.
Qed.

Lemma is_carrierP images : is_carrier (image_of k images) -> carries (const_mx 1%R) (mulmx^~ (matrix_of k images)).
Proof.
rewrite /is_carrier all_map => /allP checked.
split=> [a b | a b /eqP | c]; first exact: mulmxDl.
  rewrite -add_eq0 -mulmxDl => zero; apply/eqP; rewrite -add_eq0; move: zero.
  by have [y /checked /andP[_ /implyP] + ->] := column_numbered (a + b)%R; rewrite -column_image !column_eq0.
by have [y /checked /andP[/eqP + _] ->] := column_numbered c; rewrite /odd_weight -column_image !column_odd.
Qed.

Definition listed v (list : seq (seq nat)) D :=
  exists2 numbers, numbers \in list & copy_of v (yates k numbers) D.

Lemma leads_onP v next count s R D : of_size #|R| next -> counts R count -> leads_on next count s ->
  copy_of v R D -> listed v next D.
Proof.
move=> /allP sizes same /andP[/andP[/(mem_nth [::]) in_list /is_carrierP carrier] /allP inside] copy.
exists (nth [::] next (child s)) => //; apply: (copy_image carrier); congr copy_of: copy; apply/esym/eqP.
have /andP[is_valid /eqP size] := sizes _ in_list; case: carrier => _ inj _.
rewrite eqEcard card_imset // card_yates // size leqnn andbT.
apply/subsetP => _ /imsetP[_ /[1!inE] /mapP[y /inside + ->] ->].
by rewrite same // sums1 lt0b column_image column_digits.
Qed.

Lemma row_completeP m top n v limit next r (c : column k) D : limit =1 ceiling m top n ->
  valid k (columns r) -> of_size (size (columns r)).+1 next -> row_complete limit next r ->
  must_follow m top n (yates k (columns r)) c -> copy_of v (c |: yates k (columns r)) D -> listed v next D.
Proof.
move=> limitE is_valid sizes /allP checked; have [y in_range ->] := column_numbered c; case=> is_odd new first few.
have old := counts_ofP is_valid; have same := with_columnP new old.
have longer : valid k (y :: columns r).
  move: is_valid in_range; rewrite /valid mem_iota /= => /andP[-> ->] ->; rewrite !andbT.
  by apply: contra new => member; rewrite column_digits inE map_f.
move: (checked y in_range); cbv beta zeta.
rewrite -column_odd -/(odd_weight _) is_odd old // sums1 (negPf new) limitE !same // column_nil -A_sums few.
rewrite -map_cons is_firstP // ?yates_cons -?column_digits //= => /(has_nthP (Step 0 0 [::]))[i _ /andP[_ step]].
by apply: leads_onP same step; rewrite cardsU1 new card_yates.
Qed.

Lemma complete_sizes m top n next levels : complete m top n next levels -> of_size (size levels) next.
Proof. by case: levels => [|? ?] /andP[]. Qed.

Lemma completeP m top v levels : v != 0%R -> forall n next D,
  complete m top n next levels -> #|D| = size levels -> hopeful m top v n D -> listed v next D.
Proof.
move=> nonzero; elim: levels => [|rows smaller IH] n next D /andP[sizes].
  case: next sizes => // -[|? ?] ?; last by rewrite /= andbF.
  move=> _ _ /cards0_eq -> _; exists [::]; first exact: mem_head.
  by have [f] := some_carrier nonzero; exists f; rewrite // yates_nil imset0.
case/andP => checked rest size_D hope; have [|D0 hope0 extend] := last_step hope; first by rewrite size_D.
have [|numbers in_list /extend[c follow copy]] := IH _ _ D0 rest _ hope0.
  by case: hope hope0 => _ <- _ [_ + _]; rewrite size_D /= addSnnS => /addIn.
have /allP /(_ _ in_list) /andP[is_valid /eqP size_row] := complete_sizes rest.
move: in_list => /(nthP [::])[i]; rewrite size_map => lt; rewrite (nth_map (Row [::] [::])) // => rowE.
move: is_valid size_row follow copy; rewrite -rowE => is_valid size_row.
by apply: row_completeP (tabulatedE _ top.+1) is_valid _ (all_nthP _ checked _ lt); rewrite size_row.
Qed.

Lemma patternE numbers i : valid k numbers -> i <= size numbers -> nth 0 (pattern numbers) i = A i (yates k numbers).
Proof. by move=> is_valid short; rewrite table_sums // column_nil A_sums. Qed.

Lemma comes_beforeP rival numbers : valid k rival -> valid k numbers -> size rival = size numbers ->
  less_aberration (yates k rival) (yates k numbers) -> comes_before (pattern rival) (pattern numbers).
Proof.
move=> valid_rival is_valid sizes [i [less same]].
have short : i <= size numbers by apply: contraTT less; rewrite -ltnNge -(card_yates is_valid) => /A_long ->.
apply/hasP; exists i.
  by rewrite mem_iota ltnNge; apply: contraTN less => long; rewrite -(patternE is_valid) // nth_default.
rewrite !patternE ?sizes // less; apply/allP => j /[1!mem_iota] /= ji.
by rewrite !patternE ?same ?sizes // (leq_trans (ltnW ji)).
Qed.

Lemma less_A4 (D1 D : design k) : even D -> less_aberration D1 D -> A 4 D1 <= A 4 D.
Proof.
move=> /even_resolution_4 IV [[|i] [less same]]; first by rewrite 2!A0 in less.
by case: (ltngtP i.+1 4) less => [lt | /same -> // | -> /ltnW //]; rewrite (IV i.+1).
Qed.

Theorem accepts_sound (c : certificate) : accepts c -> let D := yates k (best c) in
  [/\ #|D| = size (best c), even D, A 4 D = words_of_length_4 c & minimum_aberration_among_even D].
Proof.
case/and5P => k0 is_valid all_odd /eqP depth /andP[checked /allP none_better] D.
have size_D : #|D| = size (best c) := card_yates is_valid.
have is_even : even D := odd_numbers_even all_odd.
have words : A 4 D = words_of_length_4 c by rewrite /words_of_length_4 (counts_ofP is_valid) // column_nil A_sums.
split=> // D1 even1 same less; have few := less_A4 is_even less.
have [v nonzero inside] : exists2 v : column k, v != 0%R & D1 \subset maximal_even v.
  have [-> | [x xD]] := set_0Vmem D1; first by have [v] := some_column k0; exists v; rewrite ?sub0set.
  by have [v inside] := all_high_run even1; exists v => //; move/subsetP/(_ x xD): inside; rewrite inE => /high_neq0.
rewrite -words -size_D in checked.
have [|rival in_list copy] := completeP nonzero checked _ (hopeful_whole inside same few); first by rewrite same depth.
have /allP /(_ _ in_list) /andP[valid_rival /eqP sizes] := complete_sizes checked.
case/negP: (none_better _ in_list); apply: comes_beforeP; rewrite ?sizes //.
by case: less => i [lt eq]; exists i; split=> [|j /eq]; rewrite -(copy_pattern _ copy).
Qed.
End Checker.

(* Leaves the evaluation to the kernel at Qed, so that it is done once. *)
Ltac by_the_kernel := vm_cast_no_check (erefl true).
