(* Tables 1 and 2 as printed, and a table of ours. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
Set Warnings "-abstract-large-number".
Local Open Scope ring_scope.

(* A row is (n, lower bound, min A_4). *)
Definition table_1 : seq (nat * nat * nat) := [:: (21, 203, 204); (22, 249, 250); (23, 302, 304); (24, 364, 365)]%N.

Definition table_2 : seq (nat * nat * nat) :=
  [:: (54, 5181, 5182); (53, 4795, 4797); (52, 4431, 4433); (51, 4089, 4091); (50, 3766, 3770);
      (49, 3463, 3466); (48, 3179, 3180); (47, 2912, 2915); (46, 2662, 2665); (45, 2428, 2430);
      (44, 2210, 2214); (43, 2007, 2009); (42, 1818, 1822); (41, 1643, 1648)]%N.

(* The tables round a bound up, since A_4 is a whole number. *)
Definition rounds_up_to (x : rat) (whole : nat) := whole%:R - 1 < x <= whole%:R.

(* Not in the paper: k, and the factors of the largest Sidon set (even design of resolution VI) that we have. *)
Definition sidon_lengths : seq (nat * nat) :=
  [:: (9, 18); (10, 24); (11, 34); (12, 48); (13, 66); (14, 82); (15, 129); (16, 152); (17, 258); (18, 278);
      (19, 513); (20, 544)]%N.
