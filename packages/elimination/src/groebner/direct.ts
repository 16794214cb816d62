import { ensure } from '@hesse/arith/internal';
import type { Computation } from '../computation.js';
import { f4, type Plan } from '../f4/f4.js';
import { monicImages, pack, type Terms, unpack } from '../f4/packed.js';
import { replay, signature, type Trace } from '../f4/trace.js';
import type { Blocks } from '../monomials/order.js';
import { MonomialTable } from '../monomials/table.js';
import { type ImageSource, liftImages } from './lifting.js';

/**
 * The reduced basis by F4 in the given order, unverified over the rationals. Pairs are taken by
 * degree, so the order should be graded or the generators homogeneous.
 */
export function directBasis(
  computation: Computation,
  generators: readonly Terms[],
  blocks: Blocks,
  plan: Plan = {},
): Terms[] {
  const table = new MonomialTable(blocks);
  const inputs = generators.filter((f) => f.length > 0).map((f) => pack(table, f));
  const { characteristic, prove } = computation;
  // With syzygies dropped, the result depends on which rows were reduced.
  const mode = plan.dropSyzygies ? 'plain' : 'random';
  if (characteristic > 0) {
    const images = monicImages(inputs, characteristic);
    ensure(images !== undefined, 'the generators have no zero terms');
    const run = f4(computation, table, characteristic, images, plan, prove ? 'plain' : mode);
    if (run.usedChance) computation.rigour = 'probable';
    return run.basis.map((f) => unpack(table, f));
  }

  for (const { coefficients } of inputs) computation.stir(coefficients);
  const start = (): ImageSource => {
    let trace: Trace | undefined;
    let shape = '';
    return (p) => {
      const images = monicImages(inputs, p);
      if (images === undefined) return undefined;
      const polynomials = trace && replay(computation, trace, p, images);
      if (polynomials) return { shape, polynomials };
      // Either prime may be the unlucky one, so the new run takes over.
      const run = f4(computation, table, p, images, plan, 'traced');
      [trace, shape] = [run.trace, signature(run.trace)];
      return { shape, polynomials: run.basis };
    };
  };
  const lifted = liftImages(computation, start, (p) => {
    const images = monicImages(inputs, p);
    return images && f4(computation, table, p, images, plan, mode).basis;
  });
  return lifted.map((f) => unpack(table, f));
}
