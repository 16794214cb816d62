import { formatBall, formatRational } from '@hesse/arith';
import { describe, expect, test } from 'vitest';
import { compareEllipsoids, ellipsoid, followMotion, sphere } from '../../src/index.js';

const BALL = 'x^2+y^2+z^2=4';

describe('two ellipsoids', () => {
  test.each([
    ['(x-3-1/10^30)^2+4y^2+9z^2=1', 'separate', null],
    ['(x-3)^2+4y^2+9z^2=1', 'touching', null],
    ['1=(x-3+1/10^30)^2+4y^2+9z^2', 'crossing', null],
    ['(x-1)^2+4y^2+9z^2=1', 'inside-touching', 't'],
    ['x^2+4y^2+9z^2=4', 'inside-touching', 't'],
    ['x^2+y^2+z^2/4=4', 'inside-touching', 's'],
    ['x^2+2y^2+3z^2=100', 'inside', 's'],
    ['(x-1/2)^2+y^2+z^2=1', 'inside', 't'],
    ['x^2+y^2+z^2=4-1/10^9', 'inside', 't'],
    ['x^2+y^2+z^2=4+1/10^9', 'inside', 's'],
    ['8=2x^2+2y^2+2z^2', 'equal', null],
  ])('%s is %s', (other, relation, inner) => {
    expect(compareEllipsoids(BALL, other)).toMatchObject({ relation, inner });
  });
  test('the point of contact is exact', () => {
    const turned = ellipsoid(
      [3, 4, 0],
      [3, 1, 2],
      [
        [3, 4, 0],
        [-4, 3, 0],
        [0, 0, 1],
      ],
    );
    expect(compareEllipsoids(sphere([0, 0, 0], 2), turned).point.map(formatRational)).toEqual([
      '6/5',
      '8/5',
      '0',
    ]);
  });
  test.each(['x^2+y^2=1', 'x^2+y^2+z^2=-1', 'x^2+y^2+z^2=0'])('%s is refused', (other) => {
    expect(() => compareEllipsoids(BALL, other)).toThrow(/second quadric is not one/);
  });
});

describe('motion', () => {
  const story = ({ stages }) =>
    stages.map(({ kind, from, realType }) =>
      kind === 'instant' ? `${formatBall(from.value, 5)} ${realType}` : realType,
    );
  test('a ball passes a ball', () => {
    const motion = followMotion(BALL, '(x-t)^2+(y-1)^2+z^2=1');
    expect(story(motion)).toEqual([
      'empty',
      '-2.8284 point',
      'conic',
      '0 point',
      'conic',
      '2.8284 point',
      'empty',
    ]);
    expect(motion.stages.map(({ segre }) => segre).slice(0, 3)).toEqual([
      '[11(11)]',
      '[2(11)]',
      '[11(11)]',
    ]);
    expect(motion.firstContact.time.polynomial).toEqual([-8n, 0n, 1n]);
    // Two thirds of the way to the centre (−√8, 1, 0).
    expect(motion.firstContact.point.map((c) => formatBall(c, 5))).toEqual([
      '-1.8856',
      '0.66667',
      '0',
    ]);
  });
  test('a cylinder passes through a ball', () => {
    const half = [
      'empty',
      '-3 point',
      'smooth-quartic-one-component',
      '-1 nodal-quartic-convex',
      'smooth-quartic-two-finite-components',
    ];
    const mirrored = half.toReversed().map((text) => text.replace(/^-/, ''));
    const motion = followMotion(BALL, '(x-t)^2+y^2=1');
    expect(story(motion)).toEqual([...half, '0 two-non-secant-conics', ...mirrored]);
    expect(motion.firstContact).toBeNull();
  });
  test('the first contact is sought between the given times', () => {
    const motion = followMotion(BALL, '(x-5+s)^2+4y^2+9z^2=1', { time: 's', from: 0, to: '5/2' });
    expect(motion.stages.map(({ relation }) => relation)).toEqual([
      'separate',
      'separate',
      'touching',
      'crossing',
      'crossing',
    ]);
    expect(formatRational(motion.firstContact.time.rational)).toBe('2');
  });
  test('general ellipsoids touch on both surfaces', () => {
    const { time, point } = followMotion(
      'x^2+2y^2+3z^2=1',
      '3(x+4-t)^2+(y-1/2)^2+2(z-1/3)^2=1',
    ).firstContact;
    const [t, x, y, z] = [time.value, ...point].map((c) => Number(formatBall(c, 15)));
    expect(x * x + 2 * y * y + 3 * z * z).toBeCloseTo(1, 12);
    expect(3 * (x + 4 - t) ** 2 + (y - 1 / 2) ** 2 + 2 * (z - 1 / 3) ** 2).toBeCloseTo(1, 12);
  });
  test('degenerate pencils move too', () => {
    expect(story(followMotion('x^2+y^2=1', 'x^2+y^2=t^2-1'))).toEqual([
      'point',
      '-1.4142 cone',
      'point',
      '1.4142 cone',
      'point',
    ]);
    expect(story(followMotion(BALL, 'z=1'))).toEqual(['conic']);
  });
});
