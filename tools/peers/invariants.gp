\\ The 13 Dixmier-Ohno invariants of a ternary quartic, in the integral normalisation.
\\ The set-up expands each step once on generic forms and compiles it to a function of integers.
\\ The discriminant is a polynomial in the generators, which is several times faster in PARI/GP
\\ than Sylvester's determinant. The set-up is not timed.

VARIABLES = [x, y, z];
exponents(d) = concat(vector(d + 1, i, vector(i, j, [d + 1 - i, i - j, j - 1])));
monomial(e) = x^e[1] * y^e[2] * z^e[3];
coefficients(f, d) = [polcoef(polcoef(polcoef(f, e[1], x), e[2], y), e[3], z) | e <- exponents(d)];
det3(A) = {
  A[1,1] * (A[2,2] * A[3,3] - A[2,3] * A[3,2]) - A[1,2] * (A[2,1] * A[3,3] - A[2,3] * A[3,1])
    + A[1,3] * (A[2,1] * A[3,2] - A[2,2] * A[3,1]);
}
differentiate(f, e) = for(k = 1, 3, for(n = 1, e[k], f = deriv(f, VARIABLES[k]))); f;

\\ Generic forms, and the compilation of expressions in their coefficients.
names(stem, d) = vector(binomial(d + 2, 2), i, Str(stem, i));
genericForm(stem, d) = apply(eval, names(stem, d)) * apply(monomial, exponents(d))~;
unpack(stem, d) = Str("[", strjoin(names(stem, d), ","), "]");
compileMap(value) = eval(Str("A -> my(", unpack("a", 4), " = A); ", value));
compileAction(d, e) = {
  my(a = genericForm("a", d), b = genericForm("b", e));
  my(value = coefficients(a, d) * [differentiate(b, m) | m <- exponents(d)]~);
  eval(Str("(A, B) -> my(", unpack("a", d), " = A, ", unpack("b", e), " = B); ", coefficients(value, e - d)));
}

\\ The P, Q, R with cubic = x^(e1+1) P + y^(e2+1) Q + z^(e3+1) R.
splitCubic(cubic, e) = {
  my(parts = vector(3), c = coefficients(cubic, 3), terms = exponents(3));
  for(i = 1, 10,
    my(m = terms[i], k = if(m[1] > e[1], 1, m[2] > e[2], 2, 3));
    m[k] -= e[k] + 1;
    parts[k] += c[i] * monomial(m));
  parts;
}

t;
QUARTIC = genericForm("a", 4);
{
  my(onLine = substvec(QUARTIC, VARIABLES, [t, 1, -x * t - y]));
  my([a, b, c, d, e] = vector(5, i, polcoef(onLine, 5 - i, t)));
  my(homogenise = (g, n) -> [polcoef(polcoef(g, m[1], x), m[2], y) | m <- exponents(n)]);
  my(quadratics = exponents(2), partials = [deriv(QUARTIC, v) | v <- VARIABLES]);
  sigmaOf = compileMap(homogenise(12*a*e - 3*b*d + c^2, 4));
  psiOf = compileMap(homogenise(72*a*c*e - 27*a*d^2 - 27*b^2*e + 9*b*c*d - 2*c^3, 6));
  hessianOf = compileMap(coefficients(det3(matrix(3, 3, i, j, deriv(partials[i], VARIABLES[j]))), 6) / 2);
  catalecticantOf = compileMap(matrix(6, 6, i, j, simplify(differentiate(QUARTIC, quadratics[i] + quadratics[j])) / 2));
  sylvesterOf = compileMap(matconcat(Col(concat(
    [coefficients(VARIABLES[i % 3 + 1] * partials[i \ 3 + 1], 4) | i <- [0..8]],
    [coefficients(det3(matconcat(Col([splitCubic(g, m) | g <- partials]))), 4) | m <- quadratics]))));
  SYLVESTER_SCALE = -2^40 / matdet(sylvesterOf(coefficients(x^4 + y^4 + z^4, 4)));
}
discriminant(f) = matdet(sylvesterOf(f)) * SYLVESTER_SCALE;

act24 = compileAction(2, 4);
act26 = compileAction(2, 6);
act44 = compileAction(4, 4);
act46 = compileAction(4, 6);
symmetric(q) = [2 * q[1], q[2], q[3]; q[2], 2 * q[4], q[5]; q[3], q[5], 2 * q[6]];
pairing(A, B) = {
  A[1,1] * B[1,1] + A[2,2] * B[2,2] + A[3,3] * B[3,3] + 2 * (A[1,2] * B[1,2] + A[1,3] * B[1,3] + A[2,3] * B[2,3]);
}
adjugate(A) = {
  my(a = A[1,1], b = A[1,2], c = A[1,3], d = A[2,2], e = A[2,3], f = A[3,3]);
  my(u = c*e - b*f, v = b*e - c*d, w = b*c - a*e);
  [d*f - e^2, u, v; u, a*f - c^2, w; v, w, a*d - b^2];
}

\\ Twelve of the invariants, then a generator of degree 27 that needs no determinant.
CONTENTS = [6, 1, 6912, 20736, 55296, 41472, 27648, 746496, 1990656, 17915904, 11943936, 53747712];
generators(f) = {
  my(sig = sigmaOf(f), ps = psiOf(f), hessian = hessianOf(f));
  my(rho = act46(f, ps), tau = act24(rho, f), xi = act46(sig, hessian), et = act24(xi, sig));
  my(R = symmetric(rho), T = symmetric(tau), X = symmetric(xi), E = symmetric(et));
  my(N = symmetric(act24(et, act26(rho, hessian))), adjR = adjugate(R), adjT = adjugate(T), adjX = adjugate(X));
  my(raw = [act44(sig, f)[1], matdet(catalecticantOf(f)), pairing(T, R), pairing(X, R), R[1,] * adjR[,1],
    pairing(T, E), T[1,] * adjT[,1], X[1,] * adjX[,1], pairing(adjT, adjR), pairing(adjX, adjR), det3(E), pairing(N, E)]);
  concat(vector(12, i, raw[i] \ CONTENTS[i]), pairing(N, symmetric(act24(tau, act26(tau, ps)))));
}

WEIGHTS = [1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 9];
weightedMonomials(weight, count) = {
  if(count == 1, return([[weight]]));
  concat([[concat(m, e) | m <- weightedMonomials(weight - e * WEIGHTS[count], count - 1)] | e <- [0..weight \ WEIGHTS[count]]]);
}
{
  my(symbols = vector(13, i, eval(Str("g", i))), basis = weightedMonomials(9, 13));
  my(samples = vector(80, i, vector(15, j, random(7) - 3)), values = apply(generators, samples));
  my(c = matinverseimage(matrix(#samples, #basis, i, j, factorback(values[i], basis[j])), apply(discriminant, samples)~));
  my(d = denominator(c), numerator = [factorback(symbols, m) | m <- basis] * (d * c));
  discriminantFromGenerators = eval(Str("A -> my(", symbols, " = A); (", numerator, ") \\ ", d));
}
invariants(f) = my(values = generators(f)); values[13] = discriminantFromGenerators(values); values;

\\ Prints, as JSON, the median time for one quartic over five rounds, and all the invariants.
benchmark(quartics) = {
  my(times = vector(5, k,
    my(start = getabstime(), runs = 0);
    until(getabstime() - start >= 300, foreach(quartics, f, invariants(f)); runs += #quartics);
    (getabstime() - start) / runs));
  my(values = [[Str(value) | value <- invariants(f)] | f <- quartics]);
  printf("{\"milliseconds\": %.6f, \"invariants\": %s}\n", vecsort(times)[3], Str(values));
}
