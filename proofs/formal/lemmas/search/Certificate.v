(* A certificate of kind `search` (docs/report-formats.md), as data. Columns are Yates numbers. *)

(* The row with the column `added` is the image of row number `child` of the next size, under the linear map that sends
   the unit vectors to `images`. *)
Record step := Step { added : nat; child : nat; images : list nat }.
Record row := Row { columns : list nat; steps : list step }.

(* The best complement, the classes of its size, and then the rows of each smaller size, down to 0. *)
Record certificate := Certificate { best : list nat; finalists : list (list nat); levels : list (list row) }.
