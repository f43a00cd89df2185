\\ What the cases call in GP. Lower-case names are those that bezout prints.
default(new_galois_format, 1); default(realprecision, 120); default(nbthreads, 1); default(debugmem, 0);
[x, y, z, t, a, b]; true = 1; false = 0; i = I; pi = Pi; infinity = oo;

\\ Verdicts. Only these errors mean that a value does not exist; any other is a fault of the case.
Refusals = Set(["e_USER", "e_INV", "e_DOMAIN", "e_DIM", "e_OP", "e_ROOTS0", "e_COPRIME"]);
Need(c) = if(c, 1, error("undefined"));
IsList(v) = type(v) == "t_VEC" || type(v) == "t_COL";
\\ GP's own == takes [], [0] and 0 for one another.
Same(u, v) =
{
  if(IsList(u) != IsList(v) || (type(u) == "t_STR") != (type(v) == "t_STR"), return(0));
  if(!IsList(u), return(if(type(u) == "t_STR" || type(u) == "t_INFINITY" || type(v) == "t_INFINITY", u === v, u == v)));
  #u == #v && prod(k = 1, #u, Same(u[k], v[k]));
}
\\ Residues are lifted, so that an answer which is not reduced differs.
Lifted(v) =
{
  if(type(v) == "t_MAT", Lifted(Rows(v)), IsList(v), apply(Lifted, v), type(v) == "t_INFINITY", v, liftint(v));
}
Fault(case) =
{
  my([expected, view] = case(), theirs = iferr(expected(), e, "domain", setsearch(Refusals, errname(e))));
  if(Same(Lifted(theirs), Lifted(view())), "", Str(theirs));
}
Judge(number, seconds, case) = print(number, ":", iferr(alarm(seconds, Fault(case)), e, strsplit(Str(e), "\n")[1]));

SameSet(u, v) = #u == #v && prod(k = 1, #u, #[w | w <- v, Same(w, u[k])] == 1 && #[w | w <- u, Same(w, v[k])] == 1);
All(v, test) = for(k = 1, #v, if(!test(v[k]), return(0))); 1;
First(v, test) = for(k = 1, #v, if(test(v[k]), return(v[k]))); none;
Join(v) = if(#v, concat(v), []);

\\ Complex numbers.
Near(u, v) = abs(u - v) < 1e-50 * (1 + abs(v));
Zeta(n) = exp(2 * Pi * I / n);
\\ Rounding errors must not choose a branch.
Clean(u) = if(abs(real(u)) > 1e-55, real(u)) + if(abs(imag(u)) > 1e-55, I * imag(u));
Squarefree(f) = f / gcd(f, f');
RootKey(r) = [abs(imag(r)) > 1e-60, round(real(r) * 10^50), round(imag(r) * 10^50)];
Roots(f) = my(v = Vec(polroots(Squarefree(f)))); vecextract(v, vecsort(apply(RootKey, v), , 1));
root(f, k) = Roots(f)[k];
Surd(u, n) = if(u == 0, 0, n % 2 && imag(u) == 0, sign(real(u)) * sqrtn(abs(u), n), sqrtn(u, n));
cbrt(u) = Surd(u, 3);
surd(u, n) = Surd(u, n);
Rounds(u, v, digits) =
{
  if(abs(v) < 1e-90, u == 0, abs(u - v) <= 0.5000001 * 10^(floor(log(abs(v)) / log(10) + 1e-90) + 1 - digits));
}
Rounded(u, v, digits) = Rounds(real(u), real(v), digits) && Rounds(imag(u), imag(v), digits);
IsMinpoly(f, u) = pollead(f) == 1 && polisirreducible(f) && #[r | r <- polroots(f), Near(r, u)];

\\ Integers.
Strong(n, g) = my(s = valuation(n - 1, 2), u = Mod(g, n)^((n - 1) >> s)); u == 1 || sum(r = 0, s - 1, u^2^r == -1) > 0;
EulerTest(n, g) = gcd(n, g) == 1 && Mod(g, n)^(n \ 2) == kronecker(g, n);
Quadrant(u) = if(u == 0, 0, First(u * [1, I, -1, -I], v -> real(v) > 0 && imag(v) >= 0));
IsGaussian(u) = denominator(real(u)) == 1 && denominator(imag(u)) == 1;
GaussianFactors(u) = [[Quadrant(r[1]), r[2]] | r <- Rows(factor(u, I)), norm(r[1] + 0 * I) > 1 && r[1] != -1];
Chinese(v, m) =
{
  iferr(my(c = chinese(vector(#v, k, Mod(v[k], m[k])))); [lift(c), if(type(c) == "t_POLMOD", Monic(c.mod), c.mod)],
  e, none, errname(e) == "e_OP");
}

\\ Polynomials.
Degree(f, v = 'x) = if(f == 0, -oo, poldegree(f, v));
Monic(f) = if(f == 0, 0, f / pollead(f, 'x));
Gcd(f, g) = if(f == 0, Monic(g), g == 0, Monic(f), Monic(gcd(f, g)));
Divide(f, g) = Need(g != 0); if(Degree(g) == 0, [f / g, 0], Vec(divrem(f, g, 'x)));
Factors(f) = Need(f != 0); if(Degree(f) < 1, [], [[Monic(r[1]), r[2]] | r <- Rows(factor(f))]);
Degrees(v) = vecsort(Join([vector(r[2], k, Degree(r[1])) | r <- v]));
FieldRoots(f) = [-polcoef(r[1], 0, 'x) | r <- Factors(f), Degree(r[1]) == 1];
IsIrreducible(f) = Degree(f) > 0 && #Degrees(Factors(f)) == 1;
Product(v) = prod(k = 1, #v, v[k][1]^v[k][2]);
SquarefreeParts(f) = my(v = Factors(f)); [[vecprod([r[1] | r <- v, r[2] == e]), e] | e <- Set([r[2] | r <- v])];
MonicParts(v, one) = [[Monic(r[1] * one), r[2]] | r <- v, Degree(r[1]) > 0];
\\ A term of a partial fraction is a polynomial, or is over a power of an irreducible of a higher degree than its own.
IsPartial(u) =
{
  if(type(u) != "t_RFRAC", return(1)); my(v = Factors(denominator(u, 'x)));
  #v == 1 && Degree(numerator(u, 'x)) < Degree(v[1][1]);
}
Coefficients(f) = if(type(f) == "t_POL", Join(apply(Coefficients, Vec(f))), [f]);
Content(f) = if(f == 0, 0, abs(content(Coefficients(f))));
Leading(f) = while(type(f) == "t_POL" && f != 0, f = pollead(f)); f;
Positive(f) = if(f == 0, 0, f * sign(Leading(f)));
Primitive(f) = Positive(f / Content(f));
IntegerFactors(f) =
{
  Need(f != 0); if(#variables(simplify(f)), [[Primitive(r[1]), r[2]] | r <- Rows(factor(simplify(f)))], []);
}
GaussianContent(f) = fold((u, v) -> Quadrant(gcd(u, v)), concat(0, if(f == 0, [0], Vec(f))));
OverGaussian(f) = real(f) + imag(f) * Mod('a, 'a^2 + 1);
IsEisenstein(f, p) = pollead(f) % p && polcoef(f, 0) % p^2 && (f - pollead(f) * 'x^poldegree(f)) * Mod(1, p) == 0;

\\ Finite fields, with the modulus whose value at p is least.
Generator(p, n) =
{
  for(k = p^n, oo, my(f = Pol(digits(k, p), 'a) * Mod(1, p)); if(polisirreducible(f), return(ffgen(f, 'a))));
}
Elements(g, p, n) = vector(p^n, k, subst(Pol(digits(k - 1, p)), 'x, g) * g^0);
GF(q, name) = q;
morphism(source, target, generator, image) = image;

\\ Matrices. GP's Hermite form is by columns, and starts from the last corner.
Matrix(v) = matrix(#v, if(#v, #v[1]), r, c, v[r][c]);
Rows(M) = vector(matsize(M)[1], r, M[r, ]);
Flip(M) = my([h, w] = matsize(M)); matrix(w, h, r, c, M[h + 1 - c, w + 1 - r]);
Hermite(M) =
{
  my([h, w] = matsize(M), H = mathnf(Flip(M))); concat(if(#H, Rows(Flip(H)), []), vector(h - #H, k, vector(w)));
}
Smith(M) = my(v = vecsort([d | d <- matsnf(M), d])); concat(v, vector(vecmin(matsize(M)) - #v));
Diagonal(v, M) = matrix(matsize(M)[1], #M, r, c, if(r == c, v[r]));
\\ Without divisions, GP 2.15 takes a matrix of one entry for its own adjugate.
Adjugate(M) = if(#M == 1, Mat(1), matadjoint(M, 1));
Inverse(M) = Need(matdet(M) != 0); M^-1;
Pivots(v) = [First([1 .. #r], c -> r[c] != 0) | r <- v, r != 0];
IsEchelon(v) = my(p = Pivots(v)); p == Set(p) && All(v[1 .. #p], r -> r != 0);
Rref(M) =
{
  my([h, w] = matsize(M), p = [c | c <- [1 .. w], matrank(M[, 1 .. c]) > if(c > 1, matrank(M[, 1 .. c - 1]))]);
  concat(if(#p, Rows(matinverseimage(vecextract(M, p), M)), []), vector(h - #p, k, vector(w)));
}
IsKernel(v, M) = #v == #M - matrank(M) && (!#v || (M * Matrix(v)~ == 0 && matrank(Matrix(v)) == #v));
Lattice(v) = if(#v, mathnf(Matrix(v)~), [;]);
IsIntegerKernel(v, M) = my(K = matkerint(M)); #v == #K && (!#v || Lattice(v) == mathnf(K));
Modulo(K, w, n) = mathnf(if(#K, concat(K, n * matid(w)), n * matid(w)));
\\ The gcd of the minors of each order.
Minors(M, gcd2) =
{
  my([h, w] = matsize(M));
  vector(min(h, w), k, my(g = 0);
    forsubset([h, k], r, forsubset([w, k], c, g = gcd2(g, matdet(vecextract(M, Vec(r), Vec(c)))))); g);
}
Quotients(v) = vector(#v, k, if(v[k] == 0, 0, k == 1, v[1], v[k] / v[k - 1]));

\\ Abelian groups. A subgroup of the sum of the ZZ/d[k] is the lattice of its generators and of the relations.
Invariants(v) = concat(vecsort([d | d <- v, d > 1]), [d | d <- v, d == 0]);
Cyclic(d) = Invariants(matsnf(matdiagonal(d)));
PrimePowers(d) = concat(vecsort(Join([[r[1]^r[2] | r <- Rows(factor(n))] | n <- d, n])), [n | n <- d, n == 0]);
Count(n) = if(n, n, oo);
Spanned(d, v) = Lattice(concat(v, Rows(matdiagonal(d))));
Reduced(v, d) = vector(#d, k, if(d[k], v[k] % d[k], v[k]));
Structure(d, H) = if(#H, Invariants(matsnf(matinverseimage(H, matdiagonal(d)))), []);
IsMap(M, d, e) = All(Rows((M * matdiagonal(d))~), v -> Reduced(v, e) == 0);
abelian(d[..]) = d;
subgroup(d, v) = concat(v, [0 * d]);
\\ A subgroup that is everything prints as the group.
Printed(d, v) = if(Same(v, d), matid(#d), Spanned(d, v));

\\ Permutations of 12 points. A group is the set of its elements.
Identity = Vecsmall([1 .. 12]);
Cycle(c) = my(p = Identity); for(k = 1, #c, p[c[k]] = c[k % #c + 1]); p;
perm(cycles[..]) = my(p = Identity); for(k = 1, #cycles, p = p * Cycle(cycles[k])); p;
Span(v) =
{
  my(one = if(#v, v[1]^0, Identity), seen = Map(Mat([one, 0])), found = List([one]), k = 0);
  while(k++ <= #found, for(j = 1, #v, my(p = found[k] * v[j]);
    if(!mapisdefined(seen, p), mapput(seen, p, 0); listput(found, p))));
  Set(Vec(found));
}
group(v[..]) = Span(v);
cyclic(n) = Span([Cycle([1 .. n])]);
symmetric(n) = Span([Cycle([1 .. n]), Cycle([1 .. min(n, 2)])]);
alternating(n) = Span(vector(max(n - 2, 0), k, Cycle([1, 2, k + 2])));
dihedral(n) = Span([Cycle([1 .. n]), Vecsmall(vector(12, k, if(k <= n, n + 1 - k, k)))]);
Conjugate(H, p) = my(q = p^-1); Set([p * h * q | h <- H]);
Class(p, G) = Set([g * p * g^-1 | g <- G]);
Derived(G) = Span(Set(Join([[g * h * g^-1 * h^-1 | h <- G] | g <- G])));
DerivedSeries(G) = my(H = Derived(G)); if(#H == #G, [G], concat([G], DerivedSeries(H)));
Includes(G, H) = !#setminus(H, G);
Subgroups(G) =
{
  my(found = Map(Mat([[Identity], []])), queue = List([[Identity]]), k = 0);
  while(k++ <= #queue, my(v = mapget(found, queue[k]));
    foreach(setminus(G, queue[k]), g, my(w = concat(v, [g]), H = Span(w));
      if(!mapisdefined(found, H), mapput(found, H, w); listput(queue, H))));
  Set(Vec(queue));
}

\\ Galois theory.
Splitting(f) = my(s = 'x); foreach(Factors(f), r, s = polcompositum(s, nfsplitting(Integral(r[1])))[1]); s;
Integral(f) = my(g = Primitive(f), c = pollead(g)); subst(g, 'x, 'x / c) * c^(poldegree(g) - 1);
InX(f) = if(f === QQ, 'x, Integral(subst(f, variable(f), 'x)));
AreIsomorphic(f, g) = poldegree(f) == poldegree(g) && (poldegree(f) == 1 || nfisisom(InX(f), InX(g)) != 0);
Embeds(f, g) = #FieldRoots(f * Mod(1, subst(g, 'x, 'a))) > 0;
SameFields(u, v) = #u == #v && All(v, f -> #[g | g <- u, AreIsomorphic(f, g)] == #[g | g <- v, AreIsomorphic(f, g)]);
