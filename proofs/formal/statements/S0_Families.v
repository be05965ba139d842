(* The definitions of Section 5: defining relations, and the designs of its families. Our q is the m of that section. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum finalg zmodp matrix rat.
From MaVerify Require Import S0_Designs.
Local Open Scope ring_scope.

Section Families.
Context {k : nat}.
Implicit Types (D u w : design k) (ws : seq (design k)) (b : nat -> column k) (block : column k -> nat).

(* The product of two words drops the letters that are in both. D has the defining relation I = w_1 = ... = w_p if its
   words are exactly the products of some of these. *)
Definition times u w := (u :\: w) :|: (w :\: u).
Definition products ws := foldr (fun w others => others ++ map (times w) others) [:: set0] ws.
Definition defining_relation D ws := forall w, word D w <-> w \in products ws.
Definition half_fraction D (R : nat) := exists w, #|w| = R /\ defining_relation D [:: w].

(* "The complementary design of an MA design": D' is a complement, and only of minimum aberration even designs. *)
Definition complement_of_best D' :=
  (exists D, complementary D D') /\ forall D, complementary D D' -> minimum_aberration_among_even D.

(* The set {b_i, ..., b_j}, and the design {b_1, ..., b_k, c, d} for k = 3 q + r. *)
Definition points b (i j : nat) := [set c in map b (index_iota i j.+1)].
Definition k2_design b (q r : nat) : design k :=
  let sum i j := \sum_(i <= l < j.+1) b l in
  let c := if r == 0%N then sum 1%N (2 * q - 1)%N else sum 1%N (2 * q + 1)%N in
  let d := if r == 0%N then sum (q + 1)%N (3 * q)%N + c
      else if r == 1%N then sum (q + 1)%N (3 * q + 1)%N
      else                  sum (q + 1)%N (3 * q + 2)%N + c in
  points b 1 k :|: [set c; d].

(* The letter c is in the block B_i with i = block c, and in none if that i is not one of 1, ..., 7. The design has
   k + 3 letters, blocks of the given sizes, and I = B_7 B_6 B_4 B_3 = B_7 B_5 B_4 B_2 = B_6 B_5 B_4 B_1. *)
Definition blocks D block (numbers : seq nat) := [set c in D | block c \in numbers].
Definition k3_words := [:: [:: 7; 6; 4; 3]; [:: 7; 5; 4; 2]; [:: 6; 5; 4; 1]]%N.
Definition k3_design (sizes : seq nat) D block :=
  #|D| = (k + 3)%N /\ [seq #|blocks D block [:: i]| | i <- iota 1 7] = sizes /\
  defining_relation D (map (blocks D block) k3_words).
End Families.

(* The sizes of B_1, ..., B_7 for k + 3 = 7 q + r: as printed, and with r = 1 and r = 5 repaired. *)
Definition printed_sizes (q r : nat) : seq nat :=
  (    if r <= 1 then [:: q;     q;     q;     q;     q;     q;     q    ]
  else if r == 2 then [:: q + 2; q;     q;     q;     q;     q;     q    ]
  else if r == 3 then [:: q + 1; q + 1; q;     q;     q + 1; q;     q    ]
  else if r == 4 then [:: q + 1; q + 1; q + 1; q + 1; q;     q;     q    ]
  else if r == 5 then [:: q + 1; q + 1; q + 1; q + 2; q;     q;     q    ]
  else                [:: q + 1; q + 1; q + 1; q + 1; q + 2; q;     q    ])%N.
Definition repaired_sizes (q r : nat) : seq nat :=
  (    if r == 1 then [:: q + 1; q + 1; q;     q;     q - 1; q;     q    ]
  else if r == 5 then [:: q;     q;     q;     q + 2; q + 1; q + 1; q + 1]
  else printed_sizes q r)%N.

(* Blocks for a design that is given by Yates numbers: the i-th column is in the block with the i-th number. *)
Definition yates_blocks k (columns numbers : seq nat) (c : column k) : nat :=
  nth 0%N numbers (index c (map (yates_column k) columns)).
