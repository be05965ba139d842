(* What the two families of codes need of GF(2^s): coordinates, roots of unity, and a trace. *)
From mathcomp Require Import all_ssreflect ssralg fingroup cyclic vector finfield.
From MaVerify Require Import Base Words Characters.

Record binary_field (s : nat) := BinaryField {
  elements :> finFieldType;
  char_two : (2 \in [char elements])%N;
  card_elements : #|elements| = (2 ^ s)%N;
  coordinates : elements -> column s;
  coordinates_inj : injective coordinates;
  coordinatesD : {morph coordinates : a b / a + b} }.

Lemma binary_field_exists s : (0 < s)%N -> binary_field s.
Proof.
case/(@PrimePowerField 2 s isT) => F char size; pose space : {vspace PrimeCharType char} := fullv.
have dimension : \dim space = s by rewrite primeChar_dimf size pfactorK.
rewrite -dimension in size *; pose coordinates (x : PrimeCharType char) := \row_i coord (vbasis space) i x.
apply: (@BinaryField _ F char size coordinates) => a b; last by apply/rowP => i; rewrite !mxE linearD.
move/rowP => same; rewrite [LHS](@coord_vbasis _ _ _ space) ?memvf // [RHS](@coord_vbasis _ _ _ space) ?memvf //.
by apply: eq_bigr => i _; move: (same i); rewrite !mxE => ->.
Qed.

Lemma roots_of_unity (F : finFieldType) d : (d %| #|F|.-1)%N -> (d <= #|[set x : F | (x ^+ d == 1)%R]|)%N.
Proof.
move=> divides; have big_field := finRing_gt1 F.
have /hasP[z _ /dvdn_prim_root /(_ _ divides)] : has #|F|.-1.-primitive_root (enum (predC1 (0 : F))).
  apply: has_prim_root; rewrite ?enum_uniq -?cardE ?cardC1 ?ltn_predRL //.
  apply/allP => x; rewrite mem_enum unity_rootE => nonzero; apply/eqP/(mulfI nonzero).
  by rewrite -exprS prednK ?expf_card ?mulr1 // ltnW.
move: (z ^+ _) => root primitive.
have distinct : injective (fun i : 'I_d => root ^+ i).
  by move=> i j /eqP; rewrite (eq_prim_root_expr primitive) !modn_small // => /eqP /val_inj.
rewrite -[X in (X <= _)%N]card_ord -(card_imset _ distinct); apply/subset_leq_card/subsetP => _ /imsetP[i _ ->].
by rewrite inE exprAC (prim_expr_order primitive) expr1n.
Qed.

Section BinaryField.
Variables (s : nat) (F : binary_field s).
Implicit Types x a b c d : F.

Lemma frobenius r a b : (a + b) ^+ (2 ^ r) = a ^+ (2 ^ r) + b ^+ (2 ^ r).
Proof. by apply: exprDn_char; rewrite pnatX pnatE // char_two. Qed.

(* Two pairs with the same sum and product are the roots of one quadratic. *)
Lemma same_pair a b c d : a + b = c + d -> (a + b) * (c * d - a * b) = 0 -> [\/ a = b, a = c | a = d].
Proof.
move=> sum; have -> : c * d - a * b = (a - c) * (a - d) by rewrite (canRL (addKr a) sum); ring.
move/eqP; rewrite !mulf_eq0 addr_eq0 (oppr_char2 (char_two F) b) !subr_eq0.
by case/or3P => /eqP; [apply: Or31 | apply: Or32 | apply: Or33].
Qed.

(* x^2 + x is additive and has two zeros, so its values lie in a hyperplane. That one is the kernel of the trace. *)
Lemma trace_exists : exists2 t : column s, t != 0 & forall x, high t (coordinates (x ^+ 2)) = high t (coordinates x).
Proof.
pose image x := coordinates (x ^+ 2) + coordinates x.
have [/existsP[t /andP[nonzero /forallP low]] | /existsPn none] :=
  boolP [exists t, (t != 0) && [forall x, ~~ high t (image x)]].
  by exists t => // x; move: (low x); rewrite highDr negb_add => /eqP.
have : \sum_t \sum_x (-1) ^+ high t (image x) = (2 ^ s)%:R :> int.
  rewrite (bigD1 0) //= [X in _ + X]big1 => [|t nonzero].
    by under eq_bigr do rewrite high0l; rewrite sumr_const card_elements addr0.
  move: (none t); rewrite nonzero => /forallPn[y /negbNE]; move/(@signs_cancel F (high t \o image)); apply=> a b.
  by rewrite /= /image (frobenius 1) !coordinatesD addrACA highDr.
rewrite exchange_big /=; under eq_bigr do rewrite orthogonality.
rewrite (bigD1 0) // (bigD1 1) ?oner_neq0 //= {1 2}/image expr0n expr1n !add_self eqxx -[RHS]addr0 => /addrI /eqP.
by rewrite gt_eqF // ltr_paddr ?ltr0n ?expn_gt0 // sumr_ge0 // => x _; case: ifP; rewrite ?ler0n.
Qed.
End BinaryField.
