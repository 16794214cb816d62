import { integerRoot, range, seededRandom } from '@hesse/arith/internal';
import { describe, expect, test } from 'vitest';
import { fromIntegers, run, toIntegers } from '../../../src/quartic/evaluation/step.js';
import * as steps from '../../../src/quartic/evaluation/steps.generated.js';

describe.each(Object.entries(steps))('the step %s', (_, step) => {
  const isBilinear = step.onDoubles.length === 2;

  test('has a gain that bounds every intermediate value', () => {
    // With each minus turned into a plus and all inputs 1, no intermediate value exceeds its output.
    const source = step.onDoubles.toString().replace(/(?<!e)-/g, '+');
    const majorant = new Function(`return { ${source} }.onDoubles`)();
    const ones = range(28).map(() => 1);
    expect(Math.max(...majorant(ones, ones))).toBe(step.gain);
  });

  test('is exact in doubles at the bound, and leaves them just beyond it', () => {
    const random = seededRandom();
    const limit = integerRoot(
      (2n ** 53n - 1n) / BigInt(step.gain),
      step.degree + Number(isBilinear),
    );
    for (const height of [limit, limit + 1n]) {
      for (let trial = 0; trial < 100; trial++) {
        const [a, b] = range(2).map(() =>
          range(28).map(
            (k) =>
              (height - BigInt(k > 0 && random.integer(0, 1))) *
              BigInt(2 * random.integer(0, 1) - 1),
          ),
        );
        const values = run(step, fromIntegers(a), isBilinear ? fromIntegers(b) : undefined);
        expect(values.integers === undefined).toBe(height === limit);
        expect(toIntegers(values)).toEqual(step.onIntegers(a, b));
      }
    }
  });
});
