// Properties run on a fixed seed. HESSE_TEST_RUNS multiplies the number of cases.
import process from 'node:process';
import fc from 'fast-check';

fc.configureGlobal({ seed: 28, numRuns: 100 * Number(process.env.HESSE_TEST_RUNS ?? 1) });
