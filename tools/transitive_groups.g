# Writes the table of the transitive groups of degree 1 to 11:
#
#     gap -q -b tools/transitive_groups.g > src/galois/transitive_groups.txt
#
# The groups, and their numbers nTk, are facts from G. Butler and J. McKay, "The transitive groups of
# degree up to eleven" (Comm. Algebra 11, 1983), as A. Hulpke's TransGrp library for GAP gives them.

SetPrintFormattingStatus("*stdout*", false);

Written := {g, n} -> List([1 .. n], i -> "0123456789a"[i ^ g]);

Lengths := {g, n} -> List(Reversed(SortedList(CycleLengths(g, [1 .. n]))), k -> "123456789ab"[k]);

# A permutation that carries the standard copy of a transitive group onto the group itself.
Placed := function(H, n)
  local k, c;
  k := TransitiveIdentification(H);
  c := RepresentativeAction(SymmetricGroup(n), TransitiveGroup(n, k), H);
  return Concatenation(String(k), ":", Written(c, n));
end;

Row := function(n, k)
  local G, types, maximal;
  G := TransitiveGroup(n, k);
  types := Set(ConjugacyClasses(G), class -> Lengths(Representative(class), n));
  maximal := Filtered(MaximalSubgroupClassReps(G), H -> IsTransitive(H, [1 .. n]));
  SortBy(maximal, H -> [-Size(H), TransitiveIdentification(H)]);
  Print(n, "|", Size(G), "|");
  Print(JoinStringsWithSeparator(List(SmallGeneratingSet(G), g -> Written(g, n)), " "), "|");
  Print(JoinStringsWithSeparator(types, " "), "|");
  Print(JoinStringsWithSeparator(List(maximal, H -> Placed(H, n)), " "), "\n");
end;

Print("# Written by tools/transitive_groups.g, which names its sources. The k-th row of degree n is nTk.\n");
Print("# degree|order|generators|cycle types|classes of maximal transitive subgroups, as k:conjugator\n");
Print("1|1||1|\n");
for n in [2 .. 11] do
  for k in [1 .. NrTransitiveGroups(n)] do
    Row(n, k);
  od;
od;
Print("# How many groups there are of degree 12 to 31. The last two are alternating and symmetric.\n");
Print("counts|", JoinStringsWithSeparator(List([12 .. 31], n -> String(NrTransitiveGroups(n))), " "), "\n");
QUIT;
