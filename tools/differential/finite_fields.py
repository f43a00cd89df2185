"""Finite fields, and other quotients of their polynomial rings."""

from dataclasses import replace

from case import Cases, Scope
from draw import SMALL_EXTENSIONS, SMALL_PRIMES, Draw, finite_field
from reading import powers


def elements(draw: Draw) -> Cases:
    for ring in [draw.extension(), draw.extension()]:
        d = draw.choice([d for d in range(1, ring.degree + 1) if ring.degree % d == 0])
        s = Scope(
            ring,
            G=draw.element(ring),
            H=draw.element(ring),
            p=ring.characteristic,
            n=ring.degree,
            k=draw.integer(),
            d=d,
        )
        yield s.same("G^k+H", "G^k+H")
        yield s.same("G/H", "G/H")
        yield s.same("frobenius(G)", "ffmap(fffrobenius(a),G)")
        yield s.same("[norm(G),trace(G)]", "[norm(G),trace(G)]")
        yield s.same("minpoly(G)", "minpoly(G)")
        yield s.same("is_unit(G)", "G!=0")
        expresses = "subst(A,x,H)==G&&Degree(A)<poldegree(minpoly(H))"
        yield s.holds("express(G,H)", f"if(poldegree(minpoly(H))%poldegree(minpoly(G)),A===none,{expresses})")
        # Over a subfield, the conjugates are the images under a power of Frobenius.
        conjugates = "my(v=vector(n/d,j,G^p^(d*j)));[vecprod(v),vecsum(v),vecprod([x-u|u<-Set(v)])]"
        yield s.same("[norm(G,GF(p^d,b)),trace(G,GF(p^d,b)),minpoly(G,GF(p^d,b))]", conjugates)
        if ring.size < 2**64:
            yield s.same("order(G)", "Need(G!=0);fforder(G)")
            yield s.same("discrete_log(a^k,a)", "fflog(a^k,a,fforder(a))")
            yield s.same("primitive_element(GF(p^n))", "p^n-1", "fforder(A*U)")


def structure(draw: Draw) -> Cases:
    p, n = draw.choice(SMALL_EXTENSIONS[:3] + SMALL_EXTENSIONS[4:] + [(2, 1), (7, 1)])
    s = Scope(finite_field(p, n), p=p, n=n)
    listed = f"my(v=Elements({'a' if n > 1 else 'U'},p,n));"
    yield s.same("elements(GF(p^n))", listed + "v")
    yield s.same("addition_table(GF(p^n))", listed + "[[u+w|w<-v]|u<-v]")
    yield s.same("multiplication_table(GF(p^n))", listed + "[[u*w|w<-v]|u<-v]")
    s = Scope(
        p=draw.choice([2, 3, 5]), m=draw.randint(1, 4), n=draw.randint(2, 12), q=draw.randint(0, 32), r=draw.prime()
    )
    yield s.same("size(GF(q))", "Need(isprimepower(q));q")
    yield s.same("count_irreducible(q,n)", "Need(isprimepower(q));ffnbirred(q,n)")
    yield s.same("count_irreducible(r^m,n)", "ffnbirred(r^m,n)")
    yield s.same(
        "irreducible_polynomials(p,m)", "[f|f<-[Pol(digits(k,p))|k<-[p^m..2*p^m-1]],polisirreducible(f*Mod(1,p))]"
    )
    yield s.same("subfields(GF(p^n))", "[p^d|d<-divisors(n)]")
    yield s.same("[degree(GF(p^n)),characteristic(GF(p^n))]", "[n,p]")
    yield s.same("is_subfield(GF(p^m),GF(p^n))", "n%m==0")
    yield s.same("invariants(units(GF(p^n)))", "[p^n-1]")
    yield s.holds("automorphisms(GF(p^n))", "my(g=Generator(p,n));SameSet(subst(A,a,g),vector(n,k,g^p^k))")
    embeds = "subst(minpoly(Generator(p,m+1)),x,subst(A,b,Generator(p,n)))==0"
    yield s.holds("embedding(GF(p^(m+1)),GF(p^n,b))", f"if(n%(m+1),A===none,{embeds})")
    yield s.holds("inverse(morphism(GF(p^n),GF(p^n),a=a^(p^m)))", "my(g=Generator(p,n));subst(A,a,g)^p^m==g")


def polynomials(draw: Draw) -> Cases:
    for ring in [finite_field(draw.prime()), finite_field(*draw.choice(SMALL_EXTENSIONS))]:
        s = Scope(ring, P=draw.product(ring), Q=draw.poly(ring, draw.randint(1, 6), monic=True), q=ring.size)
        yield s.holds("berlekamp(P)", "Product(A)*U==P&&(P==0||SameSet(MonicParts(A,U),Factors(P)))", read=powers)
        yield s.same("berlekamp_matrix(Q)", "my(n=Degree(Q));vector(n,k,Vecrev(lift(Mod(x*U,Q)^(q*(k-1)))*x^0,n))")
        yield s.same("order(galois_group(Q))", "lcm(Degrees(Factors(Q)))")
        yield s.same("degree(splitting_field(Q),GF(q))", "lcm(Degrees(Factors(Q)))")
    p, n = draw.choice([(2, 2), (2, 3), (3, 2)])
    s = Scope(finite_field(p, n), p=p, n=n)
    quadratics = "my(v=Elements(a,p,n));[x^2+u*x+w|u<-v;w<-v,polisirreducible(x^2+u*x+w)]"
    yield s.same("irreducible_polynomials(p^n,2)", quadratics)


def quotients(draw: Draw) -> Cases:
    p, n = draw.choice(SMALL_PRIMES[:5]), draw.randint(2, 3)
    s = Scope(p=p, n=n, f=draw.poly(degree=n, monic=True), u=draw.poly(degree=2))
    ring, listed = "GF(p)[x]/f", "my(v=Elements(Mod(x*Mod(1,p),f*Mod(1,p)),p,n));"
    yield s.same(f"[is_field({ring}),is_domain({ring})]", "polisirreducible(f*Mod(1,p))*[1,1]")
    yield s.same(f"is_isomorphic({ring},GF(p^n))", "polisirreducible(f*Mod(1,p))")
    yield s.same(f"idempotents({ring})", listed + "liftall([e|e<-v,e^2==e])")
    yield s.same(f"order(units({ring}))", "p^n*vecprod([1-p^-Degree(r[1])|r<-Factors(f*Mod(1,p))])")
    yield s.same(f"1/u over {ring}", "Need(Gcd(u*Mod(1,p),f*Mod(1,p))==1);liftall(1/Mod(u*Mod(1,p),f*Mod(1,p)))")


def towers(draw: Draw) -> Cases:
    base = draw.extension()
    modulus = draw.poly(base, draw.randint(2, 3), var="y", monic=True)
    # The statements name their own ring.
    s = Scope(replace(base, name=""), R=modulus, G=draw.poly(base, 2, var="y"), k=draw.randint(1, 10**6), q=base.size)
    tower = "GF(q)[y]/R"
    yield s.same(f"is_field({tower})", "polisirreducible(R)")
    yield s.same(f"size({tower})", "q^poldegree(R)")
    yield s.same(f"G^k over {tower}", "lift(Mod(G,R)^k)")
    yield s.same(f"1/G over {tower}", "Need(G!=0&&poldegree(gcd(G,R))==0);lift(1/Mod(G,R))")
    yield s.same(f"norm(G,GF(q)) over {tower}", "if(G!=0,polresultant(R,G,y))")


GENERATORS = [elements, structure, polynomials, quotients, towers]
