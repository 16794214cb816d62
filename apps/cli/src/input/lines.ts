import { createReadStream } from 'node:fs';
import { InputError, LimitError } from '@hesse/arith';

const MAX_LINE_LENGTH = 64_000_000;

/** The encoding that the first bytes show: a byte-order mark, or the zero bytes of UTF-16. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

async function* bytesOf(path: string): AsyncGenerator<Buffer, void> {
  try {
    yield* (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason =
      code === 'ENOENT' ? 'no such file' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new InputError('unreadable-file', `cannot read ${path}: ${reason}`);
  }
}

async function* textOf(path: string): AsyncGenerator<string, void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head = Buffer.alloc(0);
  for await (const bytes of bytesOf(path)) {
    if (decoder) yield decoder.decode(bytes, { stream: true });
    else if ((head = Buffer.concat([head, bytes])).length >= 2) {
      decoder = new TextDecoder(detectEncoding(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : head.toString();
}

/**
 * The lines of a file, or of standard input for `-`, as they arrive. UTF-8 and UTF-16 are read,
 * with any line ending. A byte that is neither becomes U+FFFD, which the parser refuses.
 */
export async function* readLines(path: string): AsyncGenerator<string[], void> {
  let partial = '';
  let endedInReturn = false;
  for await (const piece of textOf(path)) {
    const lines = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    if (partial.length > MAX_LINE_LENGTH) {
      throw new LimitError('input-limit', `a line may have ${MAX_LINE_LENGTH} characters at most`);
    }
    yield lines;
  }
  if (partial !== '') yield [partial];
}

export function isBlankOrComment(line: string): boolean {
  return /^\s*(?:#|\/\/|$)/.test(line);
}
