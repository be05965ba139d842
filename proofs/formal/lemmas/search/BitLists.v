(* Columns as lists of bits, and tables of subset sums as binary trees: the forms in which the kernel computes. *)
From MaVerify Require Import Base Words Characters Even Yates SubsetSums.

(* Entry by entry; the shorter list counts as filled up with the neutral element. *)
Definition entrywise (T : Type) (op : T -> T -> T) :=
  fix go p q := if p is a :: p' then if q is b :: q' then op a b :: go p' q' else p else q.

Lemma nth_entrywise (T : Type) (zero : T) (op : Monoid.law zero) p q i :
  nth zero (entrywise op p q) i = op (nth zero p i) (nth zero q i).
Proof. by elim: p q i => [|a p IH] [|b q] [|i] /=; rewrite ?Monoid.mul1m ?Monoid.mulm1. Qed.

(** * Columns *)

Notation bits := (seq bool).
Definition xor : bits -> bits -> bits := entrywise addb.
Definition column_of k (x : bits) : column k := \row_i (nth false x i)%:R.
Fixpoint digits k y : bits := if k is k'.+1 then odd y :: digits k' y./2 else [::].
Fixpoint ones k (x : bits) : nat :=
  if k is k'.+1 then if x is b :: x' then if b then (ones k' x').+1 else ones k' x' else 0%N else 0%N.

(* The linear map that sends the unit vectors to these images. *)
Fixpoint image_of k (images : seq bits) (x : bits) : bits :=
  if k is k'.+1 then
    let rest := image_of k' (behead images) (behead x) in if head false x then xor (head [::] images) rest else rest
  else [::].
Definition matrix_of k (images : seq bits) : 'M['F_2]_k := \matrix_i column_of k (nth [::] images i).

Lemma column_nil k : column_of k [::] = 0.
Proof. by apply/rowP => i; rewrite !mxE nth_nil. Qed.

Lemma column_xor k x y : column_of k (xor x y) = column_of k x + column_of k y.
Proof.
apply/rowP => i; rewrite !mxE (nth_entrywise addb_monoid) /=.
by do 2 case: (nth _ _ _); apply: val_inj.
Qed.

Lemma column_digits k y : column_of k (digits k y) = yates_column k y.
Proof.
apply/rowP => -[i lt]; rewrite !mxE /=; congr (nat_of_bool _)%:R.
by elim: k i y lt => // k IH [|i] y /= lt; rewrite ?divn1 // IH // expnS divnMA divn2.
Qed.

Lemma column_numbered k (c : column k) : exists2 y, y \in all_numbers k & c = column_of k (digits k y).
Proof. by have := in_setT c; rewrite -yates_all inE => /mapP[y listed ->]; exists y; rewrite ?column_digits. Qed.

Lemma onesE k x : ones k x = (\sum_(i < k) nth false x i)%N.
Proof.
elim: k x => [|k IH] [|b x] /=; rewrite ?big_ord0 //; first by rewrite big1 // => i _; rewrite nth_nil.
by rewrite big_ord_recl IH; case: b.
Qed.

Lemma column_eq0 k x : (column_of k x == 0) = (ones k x == 0%N).
Proof.
rewrite onesE sum_nat_eq0; apply/eqP/forallP => [/rowP zero i | zero].
  by move: (zero i); rewrite !mxE; case: (nth _ _ _).
by apply/rowP => i; move: (zero i); rewrite !mxE; case: (nth _ _ _).
Qed.

Lemma column_odd k x : high (const_mx 1) (column_of k x) = odd (ones k x).
Proof.
rewrite /high onesE; under eq_bigr do rewrite !mxE mul1r.
by rewrite -natr_sum -(@Fp_nat_mod 2) // modn2; case: (odd _).
Qed.

Definition odd_number k y := odd (ones k (digits k y)).

Lemma odd_numbers_even k numbers : all (odd_number k) numbers -> even (yates k numbers).
Proof.
move=> /allP all_odd; apply: (@projection_even _ (const_mx 1)).
by apply/subsetP => _ /[1!inE] /mapP[y /all_odd + ->]; rewrite inE -column_digits column_odd.
Qed.

Lemma image_as_sum k n images x :
  column_of k (image_of n images x) = \sum_(i < n) (nth false x i)%:R *: column_of k (nth [::] images i).
Proof.
elim: n images x => [|n IH] images x /=; first by rewrite big_ord0 column_nil.
rewrite big_ord_recl; under eq_bigr do rewrite lift0 -!nth_behead.
by rewrite -IH !nth0; case: (head false x); rewrite ?column_xor ?scale1r // scale0r add0r.
Qed.

Lemma column_image k images x : column_of k (image_of k images x) = column_of k x *m matrix_of k images.
Proof. by rewrite image_as_sum mulmx_sum_row; apply: eq_bigr => i _; rewrite rowK mxE. Qed.

(** * Tables *)

(* For each column c, the numbers of subsets of 0, 1, 2, ... columns that add up to c. *)
Fixpoint table k : Type := if k is k'.+1 then (table k' * table k')%type else seq nat.

(* Pairs are taken apart by patterns: with projections, the kernel would compute their types at each call. *)
Fixpoint entry k : table k -> bits -> seq nat :=
  if k is k'.+1 then fun '(t0, t1) c => @entry k' (if head false c then t1 else t0) (behead c) else fun t _ => t.

Fixpoint empty_table k (at_zero : bool) : table k :=
  if k is k'.+1 then (empty_table k' at_zero, empty_table k' false) else if at_zero then [:: 1%N] else [::].

(* The subsets without a new column, and those with it, up to a longest size. *)
Definition join (longest : nat) (without others : seq nat) := entrywise addn without (0%N :: take longest others).

Fixpoint join_tables longest k (x : bits) : table k -> table k -> table k :=
  if k is k'.+1 then fun '(t0, t1) '(u0, u1) =>
    if head false x then (@join_tables longest k' (behead x) t0 u1, @join_tables longest k' (behead x) t1 u0)
    else (@join_tables longest k' (behead x) t0 u0, @join_tables longest k' (behead x) t1 u1)
  else join longest.

Definition table_of longest k (numbers : seq nat) : table k :=
  foldr (fun y t => join_tables longest (digits k y) t t) (empty_table k true) numbers.

Lemma entry_empty k at_zero c :
  entry (empty_table k at_zero) c = if at_zero && (ones k c == 0%N) then [:: 1%N] else [::].
Proof.
elim: k at_zero c => [|k IH] at_zero c /=; first by rewrite andbT.
by case: c => [|[] c] /=; rewrite IH ?andbF //; case: (k).
Qed.

Lemma entry_join longest k x (t u : table k) c :
  entry (join_tables longest x t u) c = join longest (entry t c) (entry u (xor x c)).
Proof.
elim: k x t u c => // k IH [|[] x] [t0 t1] [u0 u1] [|[] c] /=; rewrite IH //.
all: by case: x.
Qed.

Lemma yates_cons k y numbers : yates k (y :: numbers) = yates_column k y |: yates k numbers.
Proof. by apply/setP => c; rewrite !inE. Qed.

Lemma yates_nil k : yates k [::] = set0.
Proof. by apply/setP => c; rewrite !inE. Qed.

Lemma table_sums longest k numbers i c : valid k numbers -> (i <= longest)%N ->
  nth 0%N (entry (table_of longest k numbers) c) i = sums (yates k numbers) i (column_of k c).
Proof.
move/yates_uniq; elim: numbers i c => [|y rest IH] i c /=.
  rewrite entry_empty yates_nil; case: i => [|i] _ _; rewrite ?sums0 ?sums_empty ?column_eq0; case: eqP => //=.
  by rewrite nth_nil.
case/andP => new distinct short; rewrite entry_join (nth_entrywise addn_monoid) yates_cons IH //.
case: i short => [|i] short /=; first by rewrite 2!sums0 addn0.
by rewrite nth_take // IH 1?ltnW // sums_add ?inE // column_xor column_digits.
Qed.
