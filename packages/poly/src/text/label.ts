import { variableKey } from './variables.js';

/** Prompts and declarations of other systems, which are never part of an equation. */
const CERTAIN_LABEL =
  /^[\s$]*(?:(?:%\d+|Out\[\d+\]|_\[\d+\]|poly\s+\w+)\s*=(?!=)|\p{L}[\p{L}\d_{}]*\s*(?:[([][\p{L}\d_{},\s]*[)\]]\s*)?:=?)/u;

/** `f =`, `F_1 =` or `f(x,y,z) =`, which is a label only if the name is not a variable. */
const POSSIBLE_LABEL =
  /^[\s$]*(?<name>(?<stem>\p{L}+)(?:_?\d+|_\{\d+\}|\[\d+\])?)\s*(?:\\left)?(?:\([\p{L}\d_{},\s\\]*\))?[\s&]*=(?!=)/u;

const USUAL_VARIABLE = /[xyzwuvt]/i;

/** No label is longer, and the patterns above may backtrack over all that they are given. */
const MAX_LABEL_LENGTH = 400;

/** How many characters at the start of the text are a label such as `f =`; 0 if there is none. */
export function labelLength(text: string, declared: readonly string[] | undefined): number {
  const start = text.length - text.trimStart().length;
  const head = text.slice(start, start + MAX_LABEL_LENGTH);
  if (!/[=:]/.test(head)) return 0;
  const certain = CERTAIN_LABEL.exec(head);
  if (certain) return start + certain[0].length;
  const match = POSSIBLE_LABEL.exec(head);
  if (!match?.groups) return 0;

  const { name, stem } = match.groups;
  const keys = declared?.map(variableKey);
  const rest = text.slice(start + match[0].length).replace(/\\[a-zA-Z]+/g, ' ');
  if (keys?.includes(variableKey(name)) || rest.includes(stem)) return 0;
  // A word such as `xy` is a product, and `curve` is a name: most of its letters decide.
  const letters = [...new Set(stem)];
  const variables = letters.filter((letter) =>
    keys ? keys.includes(letter) : USUAL_VARIABLE.test(letter) || rest.includes(letter),
  );
  return 2 * variables.length >= letters.length ? 0 : start + match[0].length;
}
