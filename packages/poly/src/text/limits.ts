/** What the parser accepts. Each limit is checked before the work that it guards. */
export const PARSER_LIMITS = {
  /** Characters in one polynomial. */
  length: 4_000_000,
  /** Depth of brackets. */
  nesting: 200,
  variables: 1000,
  /** Total degree of any subexpression. */
  degree: 100_000,
  /** Decimal digits of any coefficient. */
  digits: 1_000_000,
  /** Products of two short terms that expanding may take; long coefficients count for more. */
  work: 5_000_000,
} as const;
