(* `Elpi dump "MaVerify.statements.S1_Structure"` prints each constant of that module as a line of JSON: its name,
   whether it is a statement, and its body as the kernel has it. evaluator.py reads these lines. *)
From elpi Require Import elpi.

Elpi Command dump.
Elpi Accumulate lp:{{
pred level o:term, o:int.

pred node i:string, i:list string, o:string.
node Kind Parts Text :- std.string.concat "," [{quoted Kind} | Parts] Inner, Text is "[" ^ Inner ^ "]".

pred quoted i:string, o:string.
quoted Plain Text :- Text is "\"" ^ Plain ^ "\"".

pred binder i:int, i:name, i:term, i:(term -> term), o:list string.
binder Depth Name Type Body [NameText, TypeText, BodyText] :-
  quoted {coq.name->id Name} NameText, json Depth Type TypeText, Deeper is Depth + 1,
  pi x\ level x Depth => json Deeper (Body x) BodyText.

pred numeral i:term, o:int.
numeral {{ O }} 0.
numeral {{ S lp:Less }} N :- numeral Less M, N is M + 1.

pred json i:int, i:term, o:string.
json _ X Text :- level X Level, !, node "variable" [{std.any->string Level}] Text.
json _ X Text :- numeral X N, !, node "number" [{std.any->string N}] Text.
json _ (sort _) Text :- node "sort" [] Text.
json _ (global Name) Text :- quoted {coq.gref->string Name} Path, node "global" [Path] Text.
json Depth (app Terms) Text :- node "apply" {std.map Terms (json Depth)} Text.
json Depth (fun Name Type Body) Text :- node "fun" {binder Depth Name Type Body} Text.
json Depth (prod Name Type Body) Text :- node "forall" {binder Depth Name Type Body} Text.
json Depth (fix Name _ Type Body) Text :- node "fix" {binder Depth Name Type Body} Text.
json Depth (let Name _ Value Body) Text :- node "let" {binder Depth Name Value Body} Text.
json Depth (match Subject _ Branches) Text :- node "match" {std.map [Subject | Branches] (json Depth)} Text.

pred show i:module-item.
show (gref (const C)) :- coq.env.const C (some Body) Type, !,
  if (coq.unify-eq Type {{ Prop }} ok) (Kind = "statement") (Kind = "definition"),
  quoted {coq.gref->string (const C)} Path, json 0 Body Text, node Kind [Path, Text] Line, coq.say Line.
show _.

main [str Path] :- coq.locate-module Path Module, std.forall {coq.env.module Module} show.
}}.
Elpi Typecheck.
Set Printing Width 100000000.
