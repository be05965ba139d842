(* Why a search is complete. Any design can be taken apart by deleting, again and again, a column of highest degree. So
   the lists of each size hold every class with few words of length 4, if each such step from one list leads to the
   next. This file has that argument on sets; SearchChecker.v computes it. *)
From MaVerify Require Import Base Words Characters S0_Isomorphism Linear SubsetSums.

(* A design of size m has at most `top` words of length 4. This is the most that it can have after n deletions, if all
   the deleted columns had degree d or more. A column of highest degree is in 4/size of the words or more. *)
Fixpoint ceiling (m top n d : nat) : nat :=
  if n is n'.+1 then let before := ceiling m top n' d in minn (before - d) (before * (m - n' - 4) %/ (m - n')) else top.

Lemma ceiling_falls m top n d d' : (d' <= d)%N -> (ceiling m top n d <= ceiling m top n d')%N.
Proof.
move=> le; elim: n => //= n IH; rewrite leq_min !geq_min leq_sub //=.
by rewrite leq_div2r ?orbT // leq_mul.
Qed.

Section Growth.
Context {k : nat}.
Implicit Types (D R : design k) (v c x y : column k) (f g : column k -> column k).

(* Any number that linear bijections keep would be sound. This is the one that the certificates are written with. *)
Definition tie_break D x := (\sum_(y in D) sums D 2 (x + y)%R * (sums D 2 (x + y)%R + degree D y))%N.
Definition deleted_first D x := forall y, y \in D ->
  (degree D y <= degree D x)%N /\ (degree D y = degree D x -> tie_break D y <= tie_break D x)%N.

Lemma some_deleted_first D : (0 < #|D|)%N -> exists2 x, x \in D & deleted_first D x.
Proof.
case/card_gt0P => x0 /(arg_maxnP (degree D))[x1 x1D highest].
have tied : (x1 \in D) && (degree D x1 == degree D x1) by rewrite eqxx andbT.
case: (@arg_maxnP _ x1 (fun y => (y \in D) && (degree D y == degree D x1)) (tie_break D) tied) => x /andP[xD /eqP same].
by move=> best; exists x => // y yD; rewrite same; split=> [|/eqP tie]; [apply: highest | apply: best; rewrite yD].
Qed.

Lemma deleted_first_image f D x : linear_map f -> injective f ->
  deleted_first (f @: D) (f x) -> deleted_first D x.
Proof.
move=> f_add inj first y /(imset_f f) /first.
have tie c : tie_break (f @: D) (f c) = tie_break D c.
  by rewrite /tie_break (big_imset _ (in2W inj)); apply: eq_bigr => z _; rewrite /degree -f_add !sums_image.
by rewrite !tie /degree !sums_image.
Qed.

(* The columns of odd weight are the maximal even design in which the lists are written. *)
Definition odd_weight c := high (const_mx 1) c.
Definition carries v f := [/\ linear_map f, injective f & forall c, high v (f c) = odd_weight c].
Definition copy_of v R D := exists2 f, carries v f & D = f @: R.

Lemma some_carrier v : v != 0 -> exists f, carries v f.
Proof.
move=> /[dup] /rV0Pn[i _] /some_high some_v.
have some_odd : exists c, odd_weight c by apply/some_high/rV0Pn; exists i; rewrite mxE.
by have [f [f_add inj same _]] := exchange_hyperplanes (highDr _) (highDr v) some_odd some_v; exists f.
Qed.

Lemma copy_image v g R D : carries (const_mx 1) g -> copy_of v (g @: R) D -> copy_of v R D.
Proof.
case=> g_add g_inj g_odd [f [f_add inj is_odd] ->]; exists (f \o g); last by rewrite -imset_comp.
by split=> [a b | | c] /=; [rewrite g_add f_add | apply: inj_comp | rewrite is_odd; apply: g_odd].
Qed.

Lemma copy_pattern v R D i : copy_of v R D -> A i D = A i R.
Proof. by case=> f [f_add inj _] ->; apply: A_image. Qed.

Variables (m top : nat) (v : column k).

(* D lies in the maximal even design of v, and may be what n deletions leave of a design of size m. *)
Definition hopeful n D := [/\ D \subset maximal_even v, (#|D| + n = m)%N &
  exists2 d, {in D, forall y, degree D y <= d}%N & (A 4 D <= ceiling m top n d)%N].

Lemma hopeful_whole D : D \subset maximal_even v -> #|D| = m -> (A 4 D <= top)%N -> hopeful 0 D.
Proof. by split; rewrite ?addn0 //; exists (A 4 D) => // y /A4_delete ->; apply: leq_addl. Qed.

Lemma hopeful_ceiling n D x : hopeful n D -> x \in D -> (A 4 D <= ceiling m top n (degree D x))%N.
Proof. by case=> _ _ [d highest few] /highest /(ceiling_falls m top n); apply: leq_trans. Qed.

Lemma hopeful_delete n D x : hopeful n D -> x \in D -> deleted_first D x -> hopeful n.+1 (D :\ x).
Proof.
move=> hope xD first; have few := hopeful_ceiling hope xD; case: hope => inside size _.
split; [exact: subset_trans (subsetDl _ _) inside | by rewrite -size (cardsD1 x D) xD addnS |].
exists (degree D x) => [y /setD1P[_ /first[+ _]] |]; first exact/leq_trans/degree_delete_le.
have mean : (4 * A 4 D <= #|D| * degree D x)%N.
  by rewrite -degree_sum -sum_nat_const; apply: leq_sum => y /first[].
have -> : A 4 (D :\ x) = (A 4 D - degree D x)%N by rewrite (A4_delete xD) addnK.
rewrite /= leq_min leq_sub2r //= -{2 3}size addnK leq_divRL; last by apply/card_gt0P; exists x.
apply: leq_trans (leq_mul few (leqnn _)).
by rewrite mulnBl mulnBr leq_sub2l // mulnC [(_ * #|D|)%N]mulnC.
Qed.

(* A hopeful design comes from a smaller one by a step that a search has to follow. *)
Definition must_follow n R c := [/\ odd_weight c, c \notin R, deleted_first (c |: R) c &
  (A 4 (c |: R) <= ceiling m top n (degree (c |: R) c))%N].

Lemma last_step n D : hopeful n D -> (0 < #|D|)%N -> exists2 D0, hopeful n.+1 D0 &
  forall R, copy_of v R D0 -> exists2 c, must_follow n R c & copy_of v (c |: R) D.
Proof.
move=> hope /some_deleted_first[x xD first]; exists (D :\ x); first exact: hopeful_delete.
move=> R [f /[dup] carrier [f_add inj is_odd] rest]; have /codomP[c xE] := injF_onto inj x.
have whole : D = f @: (c |: R) by rewrite imsetU1 -rest -xE setD1K.
have copy : copy_of v (c |: R) D by exists f.
exists c => //; split.
- by case: hope => /subsetP /(_ x xD); rewrite inE xE is_odd.
- by rewrite -(mem_imset _ _ inj) -rest -xE setD11.
- by apply: (deleted_first_image f_add inj); rewrite -whole -xE.
by rewrite -(copy_pattern 4 copy) /degree -(sums_image _ _ _ f_add inj) -whole -xE hopeful_ceiling.
Qed.
End Growth.
