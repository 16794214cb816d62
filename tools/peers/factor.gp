\\ Prints, as JSON, the milliseconds that factoring f takes and the degrees of its factors.
report(f) =
{
  my(start = getabstime(), runs = 0, factors);
  until(getabstime() - start > 300, factors = factor(f)[, 1]; runs++);
  printf("{\"milliseconds\": %.3f, \"degrees\": %s}\n",
    (getabstime() - start) / runs, vecsort(apply(poldegree, factors~)));
}
