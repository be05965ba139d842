(* The appendix: the proof of Theorem 5, from (26) on. R is any ordered field, such as the reals. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Codes S0_Isomorphism S0_Program.
Local Open Scope ring_scope.

(** [equation-26] f and the h of (26) put any two points in the same order. *)
Definition equation_26 : Prop := forall (R : realFieldType) k n (x y : nat -> R),
  let h_x := folded_sum n 4 x in let h_y := folded_sum n 4 y in
  objective k n h_x - objective k n h_y = (h_x - h_y) / (12 * 2 ^+ k) /\
  (objective k n h_x <= objective k n h_y <-> h_x <= h_y).

(** [equation-27] A feasible program has its minimum at a point y that is 0 but at l and g, where (27) holds.
    If g is 1, then l is 0 and stands for no entry. *)
Definition equation_27 : Prop := forall (R : realFieldType) k n (x : nat -> R), (2 <= k)%N -> feasible k n x ->
  exists (y : nat -> R) l g, optimal k n y /\ (l < g <= n %/ 2)%N /\
    (forall j, j != l -> j != g -> y j = 0) /\ system_27 k n l%:R g%:R (y l) (y g).

(** [equation-27, related] It is feasible for the size of any even design of rank k. *)
Definition equation_27_feasible : Prop := forall k (D : design k), (2 <= k)%N -> even D -> rank D = k ->
  feasible k #|D| (folded D).

(** [equation-27, related] The least h, where t has the parity of n: the two squares are those next to mu. *)
Definition equation_27_value : Prop := forall (R : realFieldType) k n (x : nat -> R) (t : nat), (2 <= k)%N ->
  feasible k n x -> odd t = odd n -> t%:R ^+ 2 <= (mu k n : R) < (t%:R + 2) ^+ 2 ->
  exists y : nat -> R, optimal k n y /\ folded_sum n 4 y = chord k n ((t%:R + 2) ^+ 2) (t%:R ^+ 2).

(** [equation-28, counterexample] (28) does not give this solution of (27). *)
Definition equation_28_counterexample : Prop := let k := 6%N in let n := 21%N in let l := 1%N in let g := 10%N in
  let x_l : rat := 5 / 9 in let x_g : rat := 274 / 9 in
  (1 <= l)%N /\ (l < g <= n %/ 2)%N /\ system_27 k n l%:R g%:R x_l x_g /\
  (x_l, x_g) <> (printed_x_l k n l%:R g%:R, printed_x_g k n l%:R g%:R).

(** [equation-28, corrected] The one solution of (27) has the printed x_l, and x_g with the opposite sign. *)
Definition equation_28_repaired : Prop := forall (R : realFieldType) k n l g (x_l x_g : R),
  (1 <= l)%N -> (l < g <= n %/ 2)%N ->
  system_27 k n l%:R g%:R x_l x_g <-> (x_l, x_g) = (printed_x_l k n l%:R g%:R, - printed_x_g k n l%:R g%:R).

(** [equation-29] (29) is the h of (26) at the solution of (27). *)
Definition equation_29 : Prop := forall (R : realFieldType) k n l g (x_l x_g : R),
  (1 <= l)%N -> (l < g <= n %/ 2)%N -> system_27 k n l%:R g%:R x_l x_g ->
  (n%:R - 2 * l%:R) ^+ 4 * x_l + (n%:R - 2 * g%:R) ^+ 4 * x_g = h_29 k n l%:R g%:R.

(** [appendix-minimum, counterexample] Throughout the range of Theorem 5, the printed minimum is not the value of (29)
    at the printed point. R may also be complex here: the example has k = 6 and n = 21, and an irrational root. *)
Definition appendix_minimum_counterexample : Prop := forall (R : numFieldType) k n (root : R), (2 <= k)%N ->
  5 * N k / 16 < n%:R < H k - (M6 k)%:R -> root ^+ 2 = mu k n ->
  h_29 k n (l_star n root) (g_star n root) <> printed_minimum k n.

(** [appendix-minimum, corrected] Over the real l and g with nonnegative x_l and x_g, (29) is at least the repaired
    minimum. *)
Definition appendix_minimum_repaired : Prop := forall (R : realFieldType) k n (l g x_l x_g : R), (2 <= k)%N ->
  square n l != square n g -> system_27 k n l g x_l x_g -> 0 <= x_l -> 0 <= x_g ->
  h_29 k n l g >= repaired_minimum k n.

(** [appendix-minimum, corrected] The printed point reaches it. That point is on the boundary, where x_l = 0. *)
Definition appendix_minimum_reached : Prop := forall (R : realFieldType) k n (root : R), (2 <= k)%N ->
  5 * N k / 16 < n%:R < H k - (M6 k)%:R -> root ^+ 2 = mu k n ->
  let l := l_star n root in let g := g_star n root in
  h_29 k n l g = repaired_minimum k n /\ (mu k n : R) > 1 /\ square n l != square n g /\
  system_27 k n l g 0 (2 ^+ k / 2 - 1).

(** [appendix-minimum, corrected] The denominator of (29) cancels. *)
Definition appendix_minimum_cancelled : Prop := forall (R : realFieldType) k n (l g : R), (2 <= k)%N ->
  square n l != square n g -> h_29 k n l g = h_cancelled k n l g.

(** [appendix-minimum, corrected] At the printed point, the derivative in g does not vanish. *)
Definition appendix_minimum_slope : Prop := forall (R : realFieldType) k n (root : R), (2 <= k)%N ->
  5 * N k / 16 < n%:R < H k - (M6 k)%:R -> root ^+ 2 = mu k n ->
  let slope := - (16) * (2 ^+ k / 2 - 1) * root * (root - 1) in
  slope != 0 /\ has_slope (h_cancelled k n (l_star n root)) (g_star n root) slope.

(** [appendix-minimum, corrected] Both derivatives vanish where l and g are the printed g. That is a saddle: at any
    small distance e there are smaller values, and larger ones. *)
Definition appendix_minimum_saddle : Prop := forall (R : realFieldType) k n (root e : R), (2 <= k)%N ->
  root ^+ 2 = mu k n -> 0 < e < root ->
  let h := h_cancelled k n in let g := g_star n root in
  h (g + e) (g + e) < h g g /\ h (g - e) (g + e) > h g g /\ has_slope (fun l => h l g) g 0 /\ has_slope (h g) g 0.
