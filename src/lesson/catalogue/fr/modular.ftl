modular-answer = Ainsi :
modular-factor = On décompose { $n } en facteurs premiers :

inverse-method = par l'algorithme d'Euclide étendu
quotient-question = On calcule { $quotient } modulo { $n }. Diviser par { $b } revient à multiplier par son inverse.
inverse-theorem = D'après le théorème de Bézout, { $a } est inversible modulo { $n } si et seulement si ces deux entiers
    sont premiers entre eux ; une relation de Bézout fournit alors l'inverse.
inverse-found = Le pgcd vaut 1, donc { $a } est inversible. Modulo { $n }, la relation devient :

power-method = par exponentiation rapide
power-question = On calcule { $power } modulo { $n }.
power-reduce = Seule la classe de la base intervient :
power-negative = Une puissance d'exposant négatif est une puissance de l'inverse :
power-fermat = Le nombre premier { $n } ne divise pas { $a }, donc d'après le petit théorème de Fermat :
power-euler = La base est première avec le module { $n }, car { $coprime }. Le théorème d'Euler s'applique donc :
power-period = Seul intervient donc le reste de l'exposant modulo { $count } :
power-table = En binaire, l'exposant { $exponent } s'écrit { $digits }. On part de { $a } et on lit les chiffres suivants de
    gauche à droite : à chaque chiffre, on élève au carré, on multiplie par { $a } si le chiffre vaut 1, puis on réduit
    modulo { $n }.
power-digit = chiffre
power-power = puissance
power-computation = calcul
power-residue = modulo { $n }

symbol-method = par la loi de réciprocité quadratique
symbol-question = On calcule le symbole de { $kind ->
        [legendre] Legendre { $symbol }, bien défini car { $n } est un nombre premier impair.
       *[jacobi] Jacobi { $symbol }, bien défini car { $n } est impair et positif.
    }
symbol-laws = Le symbole est multiplicatif en son numérateur et ne dépend que de la classe de celui-ci. Pour { $kind ->
        [legendre] `p` et `q` premiers impairs distincts, la loi de réciprocité quadratique donne
            `legendre(p, q) = legendre(q, p)`,
       *[jacobi] `m` et `n` impairs positifs, la loi de réciprocité quadratique donne `jacobi(m, n) = jacobi(n, m)`,
    } avec un changement de signe si tous deux sont congrus à 3 modulo 4. D'après les lois complémentaires, le symbole de
    `-1` vaut 1 si et seulement si le dénominateur est congru à 1 modulo 4, et celui de 2 si et seulement s'il est congru
    à 1 ou à 7 modulo 8.
symbol-empty = produit vide
symbol-reduce = car { $congruence }
symbol-zero = { $n } divise le numérateur
symbol-one = 1 est un carré
symbol-minus-one = première loi complémentaire, { $class }
symbol-two = deuxième loi complémentaire, { $class }
symbol-sign = multiplicativité
symbol-product = multiplicativité, { $product }
symbol-squares = multiplicativité, { $product } ; les carrés disparaissent
symbol-flip = réciprocité quadratique, { $class }
symbol-answer = Ainsi { $answer }{ $meaning ->
        [shared] , car { $a } et { $n } ne sont pas premiers entre eux.
        [nonsquare] , donc { $a } n'est pas un carré modulo { $n }.
        [square] , donc { $a } est un carré modulo { $n }.
       *[open] . À moins que { $n } ne soit premier, cela ne dit pas si { $a } est un carré modulo { $n }.
    }

test-question = On applique à { $n } le test de { $test ->
        [fermat] Fermat
        [euler] Solovay–Strassen
       *[strong] Miller–Rabin
    } en base { $a }.
test-theorem = { $test ->
        [fermat] D'après le petit théorème de Fermat, si `n` est premier et si `a` est premier avec `n`, alors
            `a^(n - 1) = 1 mod n`.
        [euler] D'après le critère d'Euler, si `n` est un nombre premier impair et si `a` est premier avec `n`, alors
            `a^((n - 1)/2) = jacobi(a, n) mod n`.
       *[strong] Soit `n` un nombre premier impair, avec `n - 1 = 2^s*m` et `m` impair, et soit `a` premier avec `n`. Comme
            `a^(n - 1) = 1 mod n` et que les seules racines carrées de 1 sont 1 et `-1`, ou bien `a^m = 1 mod n`, ou bien
            `a^(2^r*m) = -1 mod n` pour un `r` compris entre 0 et `s - 1`.
    }
test-shared = Ici { $gcd }, donc { $common } est un diviseur strict de { $n }. Le test échoue : la base est un témoin, et
    { $n } est composé.
test-coprime = La base est bien première avec l'entier testé : { $gcd }.
test-fermat = La congruence du théorème { $outcome ->
        [holds] est vérifiée :
       *[fails] n'est pas vérifiée, car ce reste n'est pas 1 :
    }
test-symbol = On calcule le symbole de Jacobi par réciprocité quadratique :
test-euler = La puissance et le symbole { $outcome ->
        [holds] sont
       *[fails] ne sont pas
    } congrus modulo { $n } :
test-twos = Ici { $s } et { $m } :
test-squarings = On part de l'exposant `m` et on élève au carré au plus `s - 1` fois, en s'arrêtant à 1 ou à `-1` :
test-strong = { $outcome ->
        [one] Le premier terme vaut 1, conformément au théorème.
        [minus] La suite atteint `-1`, conformément au théorème.
       *[fails] La suite ne commence pas par 1 et n'atteint pas `-1`, ce qui est impossible pour un nombre premier.
    }
test-witness = Ainsi { $n } échoue au test : il est composé, et { $a } en est un témoin { $test ->
        [fermat] de Fermat.
        [euler] d'Euler.
       *[strong] de Miller–Rabin.
    }
test-liar = Ainsi { $n } passe le test en base { $a }. Il est pourtant composé : { $a } est un menteur { $test ->
        [fermat] de Fermat
        [euler] d'Euler
       *[strong] fort
    } pour { $n }.
test-prime = Ainsi { $n } passe le test en base { $a }. Cela ne suffit pas à prouver qu'il est premier ; il l'est
    cependant, et n'a donc ni témoin ni menteur.

prime-method = par le test de Baillie–PSW
prime-question = On cherche à savoir si { $n } est premier.
prime-too-small = Un nombre premier vaut au moins 2, donc { $n } n'est pas premier.
prime-divisor = En essayant les petits nombres premiers, on trouve que { $p } divise { $n }, qui n'est donc pas premier :
prime-trial = Tout nombre composé a un facteur premier inférieur ou égal à sa racine carrée. Il suffit donc de diviser
    { $n } par les nombres premiers jusqu'à { $bound } ; aucun reste n'est nul :
prime-no-trial = Tout nombre composé a un facteur premier inférieur ou égal à sa racine carrée. Pour { $n }, ce facteur
    vaudrait au plus { $bound }, ce qui est impossible.
prime-answer = Ainsi { $n } est premier.
prime-large = Aucun petit nombre premier ne le divise, et il serait long de les essayer tous jusqu'à sa racine carrée. On
    utilise le test de Miller–Rabin.
prime-bases = Le test réussit en prenant pour base chacun des { $count } plus petits nombres premiers :
prime-sufficient = On sait qu'aucun nombre composé strictement inférieur à { $bound } ne passe le test pour toutes ces
    bases. Ainsi { $n } est premier.
prime-probable = Ainsi { $n } est probablement premier. Il passe aussi le test de Baillie–PSW, auquel on ne connaît aucun
    contre-exemple ; c'est une forte présomption, mais pas une preuve.

korselt-method = par le test de Fermat et le critère de Korselt
korselt-question = On cherche à savoir si { $n } est un nombre de Carmichael, c'est-à-dire un nombre composé qui passe le
    test de Fermat pour toute base première avec lui.
korselt-theorem = D'après le critère de Korselt, un nombre composé `n` est de Carmichael si et seulement s'il est sans
    facteur carré et si `p - 1` divise `n - 1` pour chacun de ses facteurs premiers `p`.
korselt-not-composite = Comme { $n } n'est pas composé, ce n'est pas un nombre de Carmichael.
korselt-square = Comme { $square } divise { $n }, ce n'est pas un nombre de Carmichael.
korselt-table = Il est composé et sans facteur carré. On divise { $below } par chaque `p - 1` :
korselt-division = division par `p - 1`
korselt-exact = exacte
korselt-fails = Comme { $divisor } ne divise pas { $below }, l'entier { $n } n'est pas un nombre de Carmichael.
korselt-holds = Toutes les divisions sont exactes, donc { $n } est un nombre de Carmichael.

totient-method = par décomposition en facteurs premiers
totient-question = On calcule { $totient }, le nombre d'entiers compris entre 1 et { $n } qui sont premiers avec { $n }.
totient-one = Le seul candidat est 1, qui est premier avec lui-même.
totient-prime = Comme { $n } est premier, ils le sont tous, sauf { $n } lui-même.
totient-theorem = D'après le théorème des restes chinois, `totient(a*b) = totient(a)*totient(b)` lorsque `a` et `b` sont
    premiers entre eux. Pour `p` premier, on obtient `totient(p^e) = p^(e - 1)*(p - 1)` en écartant les multiples de `p`.

order-method = à partir des facteurs premiers du nombre d'inversibles
order-question = On cherche l'ordre de { $a } modulo { $n }, c'est-à-dire le plus petit exposant strictement positif pour
    lequel sa puissance vaut 1.
order-theorem = Comme { $gcd }, la classe de { $a } est inversible. D'après le théorème de Lagrange, son ordre divise le
    nombre d'inversibles :
order-descent = On part de l'exposant { $start } et on lui retire un facteur premier à la fois, tant que la puissance
    reste égale à 1.
order-divides = { $congruence } : on retire un facteur { $q }, et l'ordre divise { $k }.
order-stays = { $congruence }, qui n'est pas 1 : il faut garder ce facteur { $q }.
order-answer = On ne peut retirer aucun facteur à { $order }, qui est donc l'ordre de { $a } modulo { $n }.

generator-method = à partir des facteurs premiers du module et du nombre d'inversibles
generator-question = On cherche la plus petite racine primitive modulo { $n }, c'est-à-dire le plus petit générateur du groupe
    des inversibles.
generator-trivial = Le groupe n'a qu'un élément, qui l'engendre.
generator-theorem = D'après un théorème de Gauss, ce groupe est cyclique si et seulement si le module vaut 1, 2, 4, `p^e` ou
    `2*p^e`, avec `p` premier impair. Le module { $n } { $outcome ->
        [holds] est de l'une de ces formes.
       *[fails] n'est d'aucune de ces formes.
    }
generator-count = Le nombre d'inversibles est :
generator-criterion = Un inversible `g` est d'ordre { $count } si et seulement si `g^k` ne vaut 1 pour aucun quotient `k`
    de { $count } par un facteur premier. On essaie les inversibles à partir de 2, en calculant modulo { $n } :
generator-generates = générateur
generator-answer = Ainsi la plus petite racine primitive modulo { $n } est { $root }.
generator-none = Il n'existe donc pas de racine primitive modulo { $n }.

trial-method = par divisions successives, par la méthode rho de Pollard, par les courbes elliptiques et par un crible
trial-none = L'entier { $n } est nul ou inversible : il ne se décompose pas en facteurs premiers.
trial-divisions = On divise { $n } par les nombres premiers successifs, chacun autant de fois que possible.
trial-last = Le dernier quotient, { $p }, n'a aucun diviseur premier inférieur ou égal à sa racine carrée : il est premier.
trial-answer = D'après le théorème fondamental de l'arithmétique, cette décomposition est unique :
