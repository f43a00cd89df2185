euclid-method = par une variante rapide de l'algorithme d'Euclide
euclid-question = On cherche le pgcd des { $ring ->
        [integers] entiers
       *[polynomials] polynômes
    } { $a } et { $b }.
euclid-question-extended = On cherche le pgcd de { $a } et { $b }, ainsi que des { $ring ->
        [integers] entiers `u` et `v` tels que `u*a + v*b = gcd(a, b)`.
       *[polynomials] polynômes `U` et `V` tels que `U*A + V*B = gcd(A, B)`.
    }
euclid-both-zero = Les deux sont nuls : leur pgcd est nul par convention, et 0 convient comme coefficient de Bézout.
euclid-one-zero = Tout élément divise 0 : les diviseurs communs sont donc les diviseurs de { $other }.
euclid-signs = Le signe ne change pas les diviseurs ; on travaille donc avec les valeurs absolues :
euclid-principle = { $ring ->
        [integers] On applique l'algorithme d'Euclide : si `a = q*b + r`, alors `gcd(a, b) = gcd(b, r)`. Les restes
       *[polynomials] On prend les coefficients dans un corps, donc l'algorithme d'Euclide s'applique :
            si `A = Q*B + R`, alors `gcd(A, B) = gcd(B, R)`. Les degrés des restes
    } décroissent strictement, donc on aboutit à un reste nul.
euclid-divisions = On effectue les divisions euclidiennes successives :
euclid-last = Le dernier reste non nul est { $last }.
euclid-table = On écrit chaque reste sous la forme { $invariant }. Les deux premières lignes sont immédiates ; chacune
    des suivantes s'obtient en retranchant { $q } fois la ligne précédente à celle d'avant :
euclid-back = On retrouve ces coefficients en remontant les divisions :
euclid-from-row = division de la ligne { $k }
euclid-regroup = on regroupe
euclid-monic = Le pgcd est choisi unitaire : on multiplie par { $unit }, l'inverse du coefficient dominant.
euclid-monic-extended = Le pgcd est choisi unitaire : on multiplie ce reste et ses deux coefficients par { $unit }.
euclid-content = C'est le pgcd à une constante près. On le choisit de coefficient dominant positif et de contenu
    { $content }, le pgcd des deux contenus.
euclid-signs-back = Pour revenir aux entiers de départ, on change le signe du coefficient de chaque entier négatif.
euclid-answer = Ainsi :
euclid-answer-coprime = Les deux { $ring ->
        [integers] entiers
       *[polynomials] polynômes
    } sont donc premiers entre eux :
euclid-bezout = Le pgcd est { $gcd }, et on obtient une relation de Bézout avec { $u } et { $v } :
euclid-check-divides = Vérification : c'est bien un diviseur commun.
euclid-check-products = Vérification : la somme de ces deux produits vaut { $gcd }.
binary-question = On cherche le pgcd de { $a } et { $b } par la méthode binaire.
binary-rules = Un facteur 2 commun aux deux nombres est un facteur du pgcd ; un facteur 2 d'un seul ne l'est pas. Quand les
    deux sont impairs, retrancher le plus petit du plus grand ne change pas leurs diviseurs communs :
binary-signs = les signes sont sans effet
binary-both-even = tous deux sont pairs
binary-halve = un seul est pair
binary-subtract = tous deux sont impairs
binary-equal = ils sont égaux
binary-zero = tout entier divise 0
binary-answer = Le pgcd est { $gcd }.
division-method = par une méthode de division rapide
division-integers = D'après le théorème de la division euclidienne, { $a } est la somme d'un multiple de { $b } et d'un unique reste,
    positif ou nul et strictement inférieur à { $size }.
division-plan = On divise { $a } par { $b } : on cherche `Q` et `R` tels que `A = Q*B + R`, où `R` est de degré strictement
    inférieur à celui de `B`.
division-nothing = Le degré de `A` est déjà strictement inférieur à celui de `B` : il n'y a rien à retrancher.
division-rule = Le terme dominant de ce qui reste, divisé par celui de `B`, donne le terme suivant de `Q`. On retranche son produit
    par `B`, et l'on continue jusqu'à un reste nul ou de degré strictement inférieur à celui de `B` :
division-answer = Le quotient est { $q } et le reste est { $r }. Vérification :
