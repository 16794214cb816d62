import { DEFAULT_DIGITS, DEFAULT_SEED } from '@hesse/arith';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import type { Verb } from './declaration/verb.js';
import { positionalFields } from './input/arguments.js';
import { type Options, runVerb } from './run-verb.js';
import { loadVerb, VERB_NAMES } from './verbs/catalogue.js';

/** Hides the minus of `-x^4+y^4` from commander. No real argument can hold this character. */
const NOT_AN_OPTION = '\0';

function hideMinus(argument: string): string {
  return /^-(?![hV]$|-|$)/.test(argument) ? NOT_AN_OPTION + argument : argument;
}

function restoreMinus<T>(value: T): T | string {
  return typeof value === 'string' ? value.replace(NOT_AN_OPTION, '') : value;
}

function quoteForShell(argument: string): string {
  return /^[\w@,./=-]+$/.test(argument) ? argument : `'${argument}'`;
}

function describeVerb(command: Command, name: string, verb: Verb): Command {
  command.description(verb.summary).allowExcessArguments();
  for (const [key, { place, description }] of positionalFields(verb)) {
    command.argument(place === 'arguments' ? `[${key}...]` : `[${key}]`, description);
  }
  for (const [key, { place, placeholder, description }] of Object.entries(verb.fields)) {
    const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (place === 'option') command.option(`${flag} <${placeholder}>`, description);
    if (place === 'switch') command.option(flag, description);
  }
  return command
    .option('--file <PATH>', 'read the input from a file; - is standard input')
    .option('--json', 'print the result as JSON')
    .option('--digits <N>', `digits to certify (default ${DEFAULT_DIGITS})`)
    .option('--batch <FILE>', 'answer one case a line, as JSON lines; - is standard input')
    .option('--jobs <N>', 'worker threads (default: one for each core; 1: none)')
    .option('--seed <N>', `the seed of every random choice (default ${DEFAULT_SEED})`)
    .option('--time', 'add the milliseconds spent on each case')
    .addHelpText(
      'after',
      `\nExample:\n  hesse ${name} ${verb.example.map(quoteForShell).join(' ')}`,
    );
}

/** Parses a command line and runs it. Commander throws once it has printed help or a usage error. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('hesse')
    .description('Classical algebraic geometry, exact or certified')
    .usage('<object> <verb> [inputs] [options]')
    .version(manifest.version)
    .helpCommand(false)
    .exitOverride();
  const asked = args.slice(0, 2).join(' ');
  for (const name of VERB_NAMES.includes(asked) ? [asked] : VERB_NAMES) {
    const [object, word] = name.split(' ');
    const verb = await loadVerb(name);
    const verbs = VERB_NAMES.filter((other) => other.startsWith(`${object} `));
    const parent =
      program.commands.find((command) => command.name() === object) ??
      program.command(object).description(verbs.map((other) => other.split(' ')[1]).join(', '));
    const command = describeVerb(parent.command(word), name, verb);
    command.action(async () => {
      const typed = Object.entries(command.opts<Options>());
      const options = Object.fromEntries(typed.map(([key, value]) => [key, restoreMinus(value)]));
      process.exitCode = await runVerb(name, verb, command.args.map(restoreMinus), options);
    });
  }
  await program.parseAsync(args.length > 0 ? args.map(hideMinus) : ['--help'], { from: 'user' });
}
