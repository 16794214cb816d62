import { HesseError, InternalError, rational, rationals } from '@hesse/arith';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectTerms, formatPolynomial, parsePolynomial, readForm } from '../../src/internal.js';

const PIECES = [
  ...String.raw`x y z e f I α x1 x_2 x_{3} x[4] x(5) $.1 0 1 2 17 .5 2. 1e-3 E5 *^ + - * / ^ ** = == := : ; , ( ) [ ] { } _ $ & \frac \cdot \left \\ \ \alpha ² ⁻ ₁ ½ − · 𝑥 ⁿ ﬁ ™ sqrt pi 0x1 %1 poly`.split(
    ' ',
  ),
  ...[' ', '\n', '\r\n', '\t', '\0', '\u200b', '\ud800'],
];
const soup = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const runs = { numRuns: 30 * fc.readConfigureGlobal().numRuns };

function orRefusal<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof HesseError && !(error instanceof InternalError)) return undefined;
    throw error;
  }
}

test('any text gives a typed error, or a polynomial that prints and reads back', () => {
  fc.assert(
    fc.property(soup, (text) => {
      orRefusal(() => readForm(text, { arity: 3, degree: 2 }));
      const f = orRefusal(() => parsePolynomial(text));
      if (f === undefined) return;
      const again = parsePolynomial(formatPolynomial(f), { variables: f.variables });
      expect(again.terms).toEqual(f.terms);
    }),
    runs,
  );
});

test('printing and parsing with the same variables is the identity, however the names overlap', () => {
  const names = 'x y e E I x1 x12 y2 z_3 xy x_a a[1] b(2) $.1 α pi sin e3 E5 f poly'.split(' ');
  const term = fc.record({
    exponents: fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2, 23), { minLength: 3, maxLength: 3 }),
    coefficient: fc
      .tuple(fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt()), fc.constantFrom(1n, 1n, 7n))
      .map(([n, d]) => rational(n, d)),
  });
  fc.assert(
    fc.property(
      fc.shuffledSubarray(names, { minLength: 3, maxLength: 3 }),
      fc.array(term, { maxLength: 3 }),
      fc.boolean(),
      (variables, given, spaced) => {
        const terms = collectTerms(rationals, given);
        const text = formatPolynomial({ variables, terms }, { spaced });
        expect(parsePolynomial(text, { variables }).terms).toEqual(terms);
      },
    ),
    runs,
  );
});

const sumOf = (count: number, term: (k: number) => string) =>
  Array.from({ length: count }, (_, k) => term(k)).join('+');

test.each([
  ['length', () => 'x'.repeat(4_000_001), 'characters'],
  ['many long numbers', () => '1e99999+'.repeat(1000), 'digits in all'],
  ['decimal places', () => '1e-200000', 'decimal places'],
  ['a long gcd', () => '1/3^600000+1/7^500000', 'products of terms'],
  ['variables', () => sumOf(1001, (k) => `x_${k}`), 'variables'],
  ['terms in many variables', () => `(${sumOf(900, (k) => `x_${k}`)})^2`, 'at most|products'],
  [
    'terms',
    () => `(${sumOf(1500, (k) => `x^${k}`)})*(${sumOf(1500, (k) => `y^${k}`)})`,
    'terms at',
  ],
])('the limit on %s is kept', (_, text, message) => {
  expect(() => parsePolynomial(text())).toThrow(
    expect.objectContaining({ code: 'input-limit', message: expect.stringMatching(message) }),
  );
});

test('a long run of spaces is read in one pass', () => {
  expect(formatPolynomial(parsePolynomial(`f${' '.repeat(300_000)}x=1`))).toBe('x*f-1');
});
