(* The kernel checks the searches for 64 runs, and rejects damaged copies of one. *)
From MaVerify Require Import Base SearchChecker.
From MaVerify Require Search_k6_m8 Search_k6_m9 Search_k6_m10 Search_k6_m11.

Lemma accepted_k6_m8 : accepts 6 Search_k6_m8.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k6_m9 : accepts 6 Search_k6_m9.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k6_m10 : accepts 6 Search_k6_m10.data.
Proof. by_the_kernel. Qed.

Lemma accepted_k6_m11 : accepts 6 Search_k6_m11.data.
Proof. by_the_kernel. Qed.

(** * Damaged certificates *)

Local Notation good := Search_k6_m11.data.

(* Changes the steps that leave the rows of size 10. *)
Definition with_last_steps (change : seq step -> seq step) :=
  let last_level := [seq Row (columns r) (change (steps r)) | r <- head [::] (levels good)] in
  Certificate (best good) (finalists good) (last_level :: behead (levels good)).
Definition with_last_maps (change : seq nat -> seq nat) :=
  with_last_steps (map (fun s => Step (added s) (child s) (change (images s)))).

Example unchanged_copy : accepts 6 (with_last_maps id).
Proof. by_the_kernel. Qed.

Example missing_step : ~~ accepts 6 (with_last_steps behead).
Proof. by_the_kernel. Qed.

Example wrong_map : ~~ accepts 6 (with_last_maps (rot 1)).
Proof. by_the_kernel. Qed.

(* This map sends every column of odd weight into the design. *)
Example singular_map : ~~ accepts 6 (with_last_maps (fun _ => nseq 6 1%N)).
Proof. by_the_kernel. Qed.

Example missing_class : ~~ accepts 6 (Certificate (best good) (behead (finalists good)) (levels good)).
Proof. by_the_kernel. Qed.

Example missing_size : ~~ accepts 6 (Certificate (best good) (finalists good) (take 10 (levels good))).
Proof. by_the_kernel. Qed.

Example worse_design :
  ~~ accepts 6 (Certificate [:: 1; 2; 4; 7; 8; 11; 13; 14; 16; 19; 32]%N (finalists good) (levels good)).
Proof. by_the_kernel. Qed.
