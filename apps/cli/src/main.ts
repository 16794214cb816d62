#!/usr/bin/env node
import { CommanderError } from 'commander';
import { describeFailure, EXIT_STATUS } from './output/failure.js';
import { runProgram } from './program.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') process.exit(EXIT_STATUS.answered);
  process.stderr.write(`hesse: cannot write the output: ${error.message}\n`);
  process.exit(EXIT_STATUS.limit);
});

const args = process.argv.slice(2);
try {
  await runProgram(args);
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? EXIT_STATUS.answered : EXIT_STATUS.badInput;
  } else {
    const { status, error } = describeFailure(thrown);
    if (args.includes('--json')) process.stdout.write(`${JSON.stringify({ error })}\n`);
    process.stderr.write(`hesse: ${error.code}: ${error.message}\n`);
    process.exitCode = status;
  }
}
