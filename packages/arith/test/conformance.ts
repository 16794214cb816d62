// The laws that every ring and field must obey. Other packages run them on their own rings.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Domain, Field, Ring } from '../src/index.js';

export function describeRing<T>(name: string, ring: Ring<T>, element: fc.Arbitrary<T>) {
  const { add, sub, mul, neg, zero, one, equals, isZero, fromInteger } = ring;
  const law = (statement: string, sides: (a: T, b: T, c: T) => [T, T]) =>
    test(statement, () => {
      fc.assert(fc.property(element, element, element, (...abc) => equals(...sides(...abc))));
    });

  describe(`${name} is a commutative ring`, () => {
    law('addition is associative', (a, b, c) => [add(add(a, b), c), add(a, add(b, c))]);
    law('addition is commutative', (a, b) => [add(a, b), add(b, a)]);
    law('multiplication is associative', (a, b, c) => [mul(mul(a, b), c), mul(a, mul(b, c))]);
    law('multiplication is commutative', (a, b) => [mul(a, b), mul(b, a)]);
    law('multiplication distributes', (a, b, c) => [mul(a, add(b, c)), add(mul(a, b), mul(a, c))]);
    law('zero and one are neutral', (a) => [add(mul(a, one), zero), a]);
    law('subtracting is adding the negative', (a, b) => [sub(a, b), add(a, neg(b))]);

    test('elements are equal exactly when their difference is zero', () => {
      fc.assert(fc.property(element, element, (a, b) => equals(a, b) === isZero(sub(a, b))));
      fc.assert(fc.property(element, (a) => isZero(add(a, neg(a)))));
      expect(isZero(one)).toBe(false);
    });

    test('the integers map in', () => {
      fc.assert(
        fc.property(fc.bigInt(), fc.integer(), (m, n) =>
          equals(add(mul(fromInteger(m), fromInteger(n)), one), fromInteger(m * BigInt(n) + 1n)),
        ),
      );
    });
  });
}

export function describeDomain<T>(name: string, ring: Domain<T>, element: fc.Arbitrary<T>) {
  describeRing(name, ring, element);
  test(`in ${name}, exact division undoes multiplication`, () => {
    const divisor = element.filter((b) => !ring.isZero(b));
    fc.assert(
      fc.property(element, divisor, (a, b) =>
        ring.equals(ring.divideExactly(ring.mul(a, b), b), a),
      ),
    );
  });
}

export function describeField<T>(name: string, field: Field<T>, element: fc.Arbitrary<T>) {
  describeDomain(name, field, element);
  test(`in ${name}, exactly the non-zero elements have inverses`, () => {
    const unit = element.filter((a) => !field.isZero(a));
    fc.assert(fc.property(unit, (a) => field.equals(field.mul(a, field.inverse(a)), field.one)));
    fc.assert(fc.property(unit, (a) => field.pivotWeight(a) === Infinity));
    expect(field.pivotWeight(field.zero)).toBe(-Infinity);
    expect(() => field.inverse(field.zero)).toThrow(/division by zero/);
  });
}
