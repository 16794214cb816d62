// Expands each step of the evaluation of quartic invariants on generic forms, and compiles it.
import {
  abs,
  adjugate,
  determinantByMinors,
  dot,
  integers,
  multiple,
  range,
  sum,
} from '@hesse/arith/internal';
import {
  doubledMatrix,
  type Form,
  makeForm,
  monomialDegree,
  monomials,
  quadraticForm,
  type Sparse,
  sparseRing,
} from '@hesse/poly/internal';
import { act, fallingFactorial } from '../../../packages/invariants/src/forms/action.js';
import {
  binaryQuarticI,
  binaryQuarticJ,
} from '../../../packages/invariants/src/forms/binary-quartic.js';
import { clebschTransfer } from '../../../packages/invariants/src/forms/clebsch-transfer.js';
import { mixedAdjugate } from '../../../packages/invariants/src/forms/conics.js';
import { hessian } from '../../../packages/invariants/src/forms/hessian.js';
import { StraightLine, withoutContent } from './straight-line.js';

type Symbolic = Sparse<bigint>;

/** A divided form is stored with each coefficient times i!j!k!, which makes ⊢ a dot product. */
interface Layout {
  readonly degree: number;
  readonly divided: boolean;
}

interface Definition {
  readonly inputs: readonly Layout[];
  /** Whether the result is stored undivided. */
  readonly plain?: true;
  readonly value: (a: Form<Symbolic>, b: Form<Symbolic>) => Form<Symbolic>;
}

const CONIC = { degree: 2, divided: true };
const QUARTIC = { degree: 4, divided: false };
const DIVIDED_QUARTIC = { degree: 4, divided: true };
const SEXTIC = { degree: 6, divided: true };

/** The variables a0, …, a27 and b0, …, b27. */
const BLOCK = 28;
const NAMES = ['a', 'b'].flatMap((letter) => range(BLOCK).map((k) => `${letter}${k}`));
const ring = sparseRing(integers, NAMES.length);

const factorials = (exponents: readonly number[]): bigint => fallingFactorial(exponents, [0, 0, 0]);
const matrix = (conic: Form<Symbolic>): Symbolic[][] => doubledMatrix(ring, conic);
const scalar = (value: Symbolic): Form<Symbolic> => makeForm(3, 0, () => value);
const action = (...inputs: Layout[]): Definition => ({ inputs, value: (a, b) => act(ring, a, b) });

const DEFINITIONS: Readonly<Record<string, Definition>> = {
  sigma: { inputs: [QUARTIC], plain: true, value: (f) => clebschTransfer(ring, binaryQuarticI, f) },
  psi: { inputs: [QUARTIC], value: (f) => clebschTransfer(ring, binaryQuarticJ, f) },
  hessian: { inputs: [QUARTIC], value: (f) => hessian(ring, f) },
  quarticOnSextic: action(QUARTIC, SEXTIC),
  conicOnQuartic: action(CONIC, QUARTIC),
  conicOnDividedQuartic: action(CONIC, DIVIDED_QUARTIC),
  conicOnSextic: action(CONIC, SEXTIC),
  conicPairing: action(CONIC, CONIC),
  quarticPairing: action(QUARTIC, QUARTIC),
  sexticPairing: action(SEXTIC, SEXTIC),
  adjugate: { inputs: [CONIC], value: (a) => quadraticForm(ring, adjugate(ring, matrix(a))) },
  mixedAdjugate: {
    inputs: [CONIC, CONIC],
    value: (a, b) => quadraticForm(ring, mixedAdjugate(ring, matrix(a), matrix(b))),
  },
  determinant: { inputs: [CONIC], value: (a) => scalar(determinantByMinors(ring, matrix(a))) },
  firstRowProduct: {
    inputs: [CONIC, CONIC],
    value: (a, b) => scalar(dot(ring, matrix(a)[0], matrix(b)[0])),
  },
};

function genericForm({ degree, divided }: Layout, block: number): Form<Symbolic> {
  return makeForm(3, degree, (m, k) =>
    multiple(
      ring,
      divided ? factorials([degree]) / factorials(m) : 1,
      ring.variable(block * BLOCK + k),
    ),
  );
}

function compile(name: string, { inputs, plain, value }: Definition): string {
  const [a, b] = inputs.map(genericForm);
  const { degree, coefficients } = value(a, b);
  const outputs = withoutContent(
    monomials(3, degree).map((m, k) => multiple(ring, plain ? 1 : factorials(m), coefficients[k])),
  );
  const program = new StraightLine(NAMES);
  const results = outputs.map((output) => `  ${program.expression(output)},`);
  const loads = NAMES.filter((_, k) =>
    outputs.flat().some(({ exponents }) => exponents[k] > 0),
  ).map((variable) => `${variable} = ${variable[0]}[${variable.slice(1)}]`);
  const body = [
    `const ${loads.join(', ')};`,
    ...program.statements(),
    'return [',
    ...results,
    '];',
  ];
  const twin = (method: string, suffix: string): string[] => [
    `  ${method}(${inputs.length > 1 ? 'a, b' : 'a'}) {`,
    ...body.map((line) => `    ${line.replaceAll('#', suffix)}`),
    '  },',
  ];
  const gains = outputs.map((f) =>
    sum(
      integers,
      f.map(({ coefficient }) => abs(coefficient)),
    ),
  );
  return [
    `export const ${name}: Step = {`,
    `  degree: ${monomialDegree(outputs[0][0].exponents.slice(0, BLOCK))},`,
    `  gain: ${Math.max(...gains.map(Number))},`,
    ...twin('onDoubles', ''),
    ...twin('onIntegers', 'n'),
    '};',
  ].join('\n');
}

/** The source of every step. Each is its definition divided by a constant. */
export function quarticSteps(): string {
  const steps = Object.entries(DEFINITIONS).map(([name, definition]) => compile(name, definition));
  return ["import type { Step } from './step.js';", ...steps].join('\n\n');
}
