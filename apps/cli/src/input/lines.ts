// Bytes to numbered lines, in whatever encoding and line ending they were saved.
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { InputError } from '@hesse/arith';

/** A longer line is cut to one character more than this, and its reader refuses it. */
export const MAX_LINE_LENGTH = 16_000_000;

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** Tells the user of a choice that was made in reading. */
export type Note = (message: string) => void;

type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

/** The bytes of a file, or of standard input for `-`. */
export async function* bytesOf(path: string): AsyncGenerator<Buffer, void> {
  try {
    yield* (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT' ? 'no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new InputError('unreadable-file', `cannot read ${path}: ${reason}`);
  }
}

const NOT_TEXT: readonly (readonly [start: RegExp, what: string])[] = [
  [/^1f8b/, 'compressed: unpack it, as in zcat FILE | hesse … --batch -'],
  [/^(?:504b0304|d0cf11e0)/, 'a workbook or an archive: save it as CSV'],
  [/^(?:fffe0000|0000feff)/, 'in UTF-32: save it as UTF-8'],
];

/** UTF-16 shows by its byte-order mark or its zero bytes. Anything else is read byte by byte. */
function detectEncoding(head: Buffer): 'utf-16le' | 'utf-16be' | 'bytes' {
  const start = head.subarray(0, 4).toString('hex');
  const refusal = NOT_TEXT.find(([pattern]) => pattern.test(start));
  if (refusal) throw new InputError('unreadable-file', `the file is ${refusal[1]}`);
  if (/^(?:fffe|..00)/.test(start)) return 'utf-16le';
  return /^(?:feff|00)/.test(start) ? 'utf-16be' : 'bytes';
}

/** Pieces of text; where `isBytes`, each character is one byte that is yet to be decoded. */
async function* piecesOf(bytes: Bytes): AsyncGenerator<[text: string, isBytes: boolean], void> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decode = (chunk: Buffer): [string, boolean] => {
    const encoding = head && detectEncoding(head);
    if (encoding && encoding !== 'bytes') decoder = new TextDecoder(encoding);
    head = undefined;
    return [decoder?.decode(chunk, { stream: true }) ?? chunk.toString('latin1'), !decoder];
  };
  for await (const chunk of bytes) {
    if (!head) yield decode(chunk);
    else if ((head = Buffer.concat([head, chunk])).length >= 4) yield decode(head);
  }
  if (head) yield decode(head);
  if (decoder) yield [decoder.decode(), false];
}

/** Bytes 0x80 to 0x9f. Node 20's own decoder of Windows-1252 takes them for Latin-1. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/**
 * The lines of a file in blocks, as they arrive. Unless the file is UTF-16, each line is UTF-8 if
 * it can be and Windows-1252 if not, so no look ahead is needed.
 */
export async function* readLines(bytes: Bytes, note: Note): AsyncGenerator<Line[], void> {
  let [partial, number] = ['', 0];
  let [endedInReturn, isBytes, noted] = [false, true, false];
  const decode = (raw: string): string => {
    if (!isBytes || !/[\x80-\xff]/.test(raw)) return raw;
    const buffer = Buffer.from(raw, 'latin1');
    if (isUtf8(buffer)) return buffer.toString();
    if (!noted) note(`line ${number} is not UTF-8, and is read as Windows-1252`);
    noted = true;
    return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  };
  // Files that were joined have a byte-order mark in the middle.
  const finish = (raw: string): Line => ({
    number: ++number,
    text:
      raw.length > MAX_LINE_LENGTH
        ? raw.slice(0, MAX_LINE_LENGTH + 1)
        : decode(raw).replace(/^\ufeff+/, ''),
  });
  for await (const [piece, pieceIsBytes] of piecesOf(bytes)) {
    if (piece === '') continue;
    isBytes = pieceIsBytes;
    const texts = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    texts[0] = partial.length > MAX_LINE_LENGTH ? partial : partial + texts[0];
    partial = texts.pop() ?? '';
    yield texts.map(finish);
  }
  // DOS ends a file with Ctrl-Z.
  if (partial !== '' && partial !== '\x1a') yield [finish(partial)];
}

/** Markdown's fences and the `sep=;` of spreadsheets count as comments; their `#REF!` does not. */
export function isBlankOrComment(line: string): boolean {
  return /^\s*(?:#(?![A-Z/0]{3,5}[!?]|N\/A)|\/\/|```\w*\s*$|sep=[,;|\t]$|$)/.test(line);
}
