\\ The type of the intersection of two quadrics with a regular pencil and simple roots, as in
\\ Algorithms 1 and 2 of Dupont, Lazard, Lazard and Petitjean. Random quadrics nearly always qualify.

isDefinite(m) = vecmax(qfsign(m)) == #m;

\\ 27 times the discriminant; on long coefficients this is several times faster than poldisc.
quarticDiscriminant(f) =
{
  my([a, b, c, d, e] = Vec(f));
  4 * (12*a*e - 3*b*d + c^2)^3 - (c * (72*a*e + 9*b*d - 2*c^2) - 27 * (a*d^2 + e*b^2))^2;
}

\\ Short rationals between the four real roots of f, confirmed by exact signs.
separators(f) =
{
  my(bits = 64, roots, points, lost);
  while (1,
    localbitprec(bits);
    roots = polrootsreal(f);
    points = vector(3, i,
      my(unit = exponent(roots[i+1] - roots[i]) - 3);
      round(shift(roots[i] + roots[i+1], -unit - 1), &lost) * 2^unit);
    if (points[1] < points[2] && points[2] < points[3]
        && vector(3, i, sign(subst(f, 'x, points[i]))) == sign(pollead(f)) * [-1, 1, -1],
      return(points));
    bits *= 4);
}

hasDefiniteMember(S, T, f) =
{
  if (isDefinite(S), return(1));
  foreach(separators(f), r, if (isDefinite(numerator(r) * S + denominator(r) * T), return(1)));
  0;
}

\\ The real type of a smooth quartic, or "singular" for any other intersection.
realType(S, T) =
{
  my(f = matdet('x * S + T), discriminant);
  if (f == 0, return("singular"));
  while (poldegree(f) < 4, S += T; f = matdet('x * S + T));
  discriminant = quarticDiscriminant(f);
  if (discriminant == 0, "singular",
      discriminant < 0, "smooth-quartic-one-component",
      polsturm(f) == 0, "smooth-quartic-two-infinite-components",
      hasDefiniteMember(S, T, f), "empty",
      "smooth-quartic-two-finite-components");
}

\\ Prints the CPU milliseconds for one pair, as the median of five rounds, and the types.
timeTypes(pairs) =
{
  my(rounds = vector(5, k,
    my(start = getabstime(), runs = 0);
    until (getabstime() - start >= 300,
      foreach(pairs, pair, realType(pair[1], pair[2]));
      runs += #pairs);
    (getabstime() - start) / runs));
  printf("{\"milliseconds\": %.6f, \"types\": %s}\n",
    vecsort(rounds)[3], [realType(pair[1], pair[2]) | pair <- pairs]);
}
