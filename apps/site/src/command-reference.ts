import type { Verb } from '@hesse/cli/embedded';
import { loadVerb, VERB_NAMES } from '@hesse/cli/verbs/catalogue';

const cell = (text: string): string => text.replace(/[|<]/g, '\\$&');
const shellWord = (word: string): string => (/^[\w@,./=-]+$/.test(word) ? word : `'${word}'`);

function describeVerb(
  name: string,
  { summary, fields, example, resultSchema, draws }: Verb,
): string[] {
  const rows = Object.entries(fields).map(([key, { place, placeholder, description }]) => {
    const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const typed = {
      argument: key,
      arguments: `${key}…`,
      option: `${flag} ${placeholder}`,
      switch: flag,
    }[place];
    return `| \`${typed}\` | \`${key}\` | ${cell(description)} |`;
  });
  const results = Object.keys(resultSchema.properties ?? {}).map((key) => `\`${key}\``);
  return [
    `### ${name}`,
    `${cell(summary)}.${draws ? ` With \`--plot\` it draws a picture in ${draws === 'plane' ? 'the plane' : 'space'}.` : ''}`,
    ['```sh', ['hesse', name, ...example.map(shellWord)].join(' '), '```'].join('\n'),
    ...(rows.length > 0
      ? [['| Input | Key in a batch | Meaning |', '|---|---|---|', ...rows].join('\n')]
      : []),
    `The result has ${results.join(', ')}.`,
  ];
}

/** The page of all commands, from their declarations. */
export async function commandReference(): Promise<string> {
  const blocks = [
    '# Command reference',
    'All commands share [the general options](command-line.md). `--schema` prints the full form of an input and a result.',
  ];
  for (const object of new Set(VERB_NAMES.map((name) => name.split(' ')[0]))) {
    blocks.push(`## ${object}`);
    for (const name of VERB_NAMES.filter((other) => other.startsWith(`${object} `)))
      blocks.push(...describeVerb(name, await loadVerb(name)));
  }
  return `${blocks.join('\n\n')}\n`;
}
