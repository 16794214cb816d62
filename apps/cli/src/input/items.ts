/** The pieces of the text between separators that no bracket encloses. */
function splitOutsideBrackets(text: string, separators: string): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at])) depth--;
    else if (depth === 0 && separators.includes(text[at])) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

/** The text without a pair of brackets that encloses all of it. */
export function stripBrackets(text: string): string {
  const trimmed = text.trim();
  if (!/^(?:\(.*\)|\[.*\]|\{.*\})$/s.test(trimmed)) return trimmed;
  let depth = 0;
  for (let at = 0; at < trimmed.length - 1; at++) {
    depth += Number('([{'.includes(trimmed[at])) - Number(')]}'.includes(trimmed[at]));
    if (depth === 0) return trimmed;
  }
  return trimmed.slice(1, -1);
}

/** An integer, a decimal or a fraction, written out. */
export function isNumeral(text: string): boolean {
  return /^[-+−–]?(?:\d+(?:\.\d*|\/\d+)?|\.\d+)(?:[eE][-+]?\d+)?$/.test(text);
}

function unquote(text: string): string {
  return text.trim().replace(/^"([^"]*)"$/, '$1');
}

/**
 * The items of a typed list, such as `x,y,z`, `(1:0:0)`, `["f", "g"]` or `1,2;3,4` (two rows). Three or
 * more numbers may stand between spaces alone.
 */
export function splitItems(text: string): string[] {
  const inner = stripBrackets(text).replace(/[,;]\s*$/, '');
  if (inner.trim() === '') return [];
  const pieces = [';', ',', ':']
    .map((separator) => splitOutsideBrackets(inner, separator))
    .find((split) => split.length > 1);
  if (pieces) return pieces.map(unquote);
  const words = inner.trim().split(/\s+/);
  return words.length >= 3 && words.every(isNumeral) ? words : [unquote(inner)];
}
