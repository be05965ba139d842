(* Section 4: the linear program, (13) to (21). *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Isomorphism S0_Program.
Local Open Scope ring_scope.

(** [equation-13] The MacWilliams identities, (13). *)
Definition macwilliams_identity : Prop := forall k (D : design k) i, (A i D)%:R = equation_13 D i.

(** [equation-14, counterexample] No constant C_6 serves both D and D1: that of D1 gives the wrong A_6 for D. *)
Definition equation_14_counterexample : Prop := let k := 5%N in let i := 6%N in
  let D := yates k [:: 1; 2; 4; 8; 16; 28]%N in let D1 := yates k [:: 1; 2; 4; 8; 16; 31]%N in
  let constant := power_sum D1 i / N k - (i`!)%:R * (A i D1)%:R in
  #|D1| = #|D| /\ rank D = k /\ rank D1 = k /\ resolution_at_least 4 D /\ resolution_at_least 4 D1 /\
  (1 <= i <= #|D|)%N /\ (A i D)%:R <> right_of_14 D i constant.

(** [equation-14, corrected] (14) holds with a C_i that depends on the shorter words. *)
Definition equation_14_repaired : Prop := forall k (D : design k) i, (A i D)%:R = right_of_14 D i (shorter_words D i).

(** [equation-14, corrected] Its c_ij counts the sequences of i factors, out of n, in which exactly the j factors of a
    given set w occur an odd number of times. *)
Definition equation_14_coefficients : Prop := forall n i (w : {set 'I_n}),
  #|[set s : i.-tuple 'I_n | [set f | odd (count_mem f s)] == w]|%:R = sequences n%:R i #|w|.

(** [equation-14] At resolution IV, (14) holds as printed for i < 6, which is all that the paper uses. *)
Definition equation_14_short_words : Prop := forall k (D : design k) i, resolution_at_least 4 D -> (i < 6)%N ->
  let n := factors D in
  (A i D)%:R = right_of_14 D i (if i == 2%N then n else if i == 4%N then n * (3 * n - 2) else 0).

(** [equation-15] (15). *)
Definition equation_15 : Prop := forall k (D : design k),
  (A 4 D)%:R = (power_sum D 4 / N k - factors D * (3 * factors D - 2)) / 24.

(** [equation-16] Before (16): the weights of the runs are symmetric, and one run has the weight 0. *)
Definition equation_16 : Prop := forall k (D : design k) j, even D -> rank D = k -> (j <= #|D|)%N ->
  A' j D = A' (#|D| - j) D /\ A' 0 D = 1%N.

(** [equation-16] So the x_j of (16) can replace the A'_j in the sum for any even power p. *)
Definition equation_16_folding : Prop := forall k (D : design k) p, (2 <= k)%N -> even D -> rank D = k -> ~~ odd p ->
  power_sum D p = 2 * (factors D ^+ p + folded_sum #|D| p (folded D)).

(** [equation-17] (17). *)
Definition equation_17 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> rank D = k ->
  (A 4 D)%:R = objective k #|D| (folded_sum #|D| 4 (folded D)).

(** [equation-18] (18). *)
Definition equation_18 : Prop := forall k (D : design k), (A 2 D)%:R = (power_sum D 2 / N k - factors D) / 2.

(** [equation-18] The same for a list s of columns that may repeat, so that A_2 need not be 0. *)
Definition equation_18_with_repeats : Prop := forall k (s : seq (column k)), let n := (size s)%:R in
  (equal_pairs s)%:R = ((\sum_v (n - 2 * (count (high v) s)%:R) ^+ 2) / N k - n) / 2.

(** [equation-19] (19). It holds at any rank if a run that repeats is counted each time. *)
Definition equation_19 : Prop := forall k (D : design k), power_sum D 0 = N k.

(** [equation-19] At rank k none repeats. A run is given by the columns that are high in it. *)
Definition equation_19_distinct_runs : Prop := forall k (D : design k), rank D = k ->
  #|[set [set c in D | high v c] | v : column k]|%:R = N k.

(** [equation-20] (20). *)
Definition equation_20 : Prop := forall k (D : design k), (2 <= k)%N -> even D -> rank D = k ->
  folded_sum #|D| 0 (folded D) = H k - 1 /\ folded_sum #|D| 2 (folded D) = (H k - factors D) * factors D.

(** [equation-21] Over any ordered field R, such as the reals, the program has a minimum, and it bounds A_4. *)
Definition equation_21 : Prop := forall (R : realFieldType) k (D : design k), (2 <= k)%N -> even D -> rank D = k ->
  exists x : nat -> R, optimal k #|D| x /\ (A 4 D)%:R >= objective k #|D| (folded_sum #|D| 4 x).

(** [equation-21] The same with the value of that minimum (see (27)), where t has the parity of n. *)
Definition equation_21_value : Prop := forall k (D : design k) (t : nat), (2 <= k)%N -> even D -> rank D = k ->
  odd t = odd #|D| -> t%:R ^+ 2 <= (mu k #|D| : rat) < (t%:R + 2) ^+ 2 ->
  (A 4 D)%:R >= objective k #|D| (chord k #|D| ((t%:R + 2) ^+ 2) (t%:R ^+ 2)) :> rat.
