// Picks out the lines of a file that are cases: not comments, titles, headers or empty rows.
import { InputError } from '@hesse/arith';
import type { Verb } from '../declaration/verb.js';
import { isJsonRecord, splitLabel } from './case.js';
import { splitCells } from './cells.js';
import { isBlankOrComment, type Line, type Note } from './lines.js';
import { readHeader, refuseUnknownHeader, type Table } from './table.js';

export interface CaseLines {
  /** The meaning of the columns, if the lines are rows. */
  readonly table?: Table;
  readonly lines: readonly Line[];
}

/** A header is looked for only this far down, and a quoted cell may span this many lines. */
const MAX_TITLE_LINES = 10;
const MAX_CELL_LINES = 100;

function isEmptyRow(text: string): boolean {
  return /^[\s,;|"]*$/.test(text);
}

/** Words that make a title, or a header of unknown columns; never a record or a labelled case. */
function mayBeTitle(text: string): boolean {
  return /\p{L}{3}/u.test(text) && !isJsonRecord(text) && !splitLabel(text) && text[0] !== '@';
}

/** Sorts lines one at a time. Lines are held back only until it is clear what they are. */
class Sorter {
  table: Table | undefined;
  private seeksHeader = true;
  private held: Line[] = [];

  constructor(
    private readonly verb: Verb,
    private readonly note: Note,
    private readonly column: string | undefined,
  ) {}

  take(line: Line): Line[] {
    if (this.table) return this.takeRow(this.table, line);
    const isHashHeading = this.seeksHeader && /^#[,;\t]/.test(line.text);
    if (isEmptyRow(line.text) || (isBlankOrComment(line.text) && !isHashHeading)) return [];
    if (!this.seeksHeader) return [line];
    this.table = isJsonRecord(line.text) ? undefined : readHeader(this.verb, line, this.column);
    if (this.table) {
      for (const { number } of this.held.splice(0)) this.note(`line ${number} is taken as a title`);
      return [];
    }
    if (isHashHeading) return [];
    const above = this.held.at(-1);
    const isTitle = this.column !== undefined || mayBeTitle(line.text);
    if (above && /\d/.test(line.text)) refuseUnknownHeader(this.verb, above, line);
    this.held.push(line);
    return isTitle && this.held.length <= MAX_TITLE_LINES ? [] : this.flush();
  }

  /** Gives up waiting: the lines held back are cases after all. */
  flush(): Line[] {
    if (this.column !== undefined && !this.table) {
      throw new InputError('bad-table', `no header has a column ${this.column}`);
    }
    this.seeksHeader = false;
    return this.held.splice(0);
  }

  private takeRow({ delimiter, headings }: Table, next: Line): Line[] {
    const lines = [...this.held.splice(0), next];
    const text = lines.map((line) => line.text).join('\n');
    const cells = splitCells(text, delimiter);
    // A row may have an id such as #1; a comment has not the width of the table.
    const isFullRow = headings.length > 1 && cells?.length === headings.length;
    if (isEmptyRow(text) || (isBlankOrComment(text) && !isFullRow)) return [];
    if (cells === undefined) {
      this.held = lines;
      return lines.length < MAX_CELL_LINES ? [] : this.flush();
    }
    // A stray quote must not swallow the rows below it.
    if (lines.length > 1 && cells.length !== headings.length) return lines;
    return cells.join() === headings.join() ? [] : [{ number: lines[0].number, text }];
  }
}

/** The cases among the lines, in blocks. `column` names the column that holds the input. */
export async function* caseLines(
  verb: Verb,
  blocks: AsyncIterable<readonly Line[]> | Iterable<readonly Line[]>,
  note: Note,
  column?: string,
): AsyncGenerator<CaseLines, void> {
  const sorter = new Sorter(verb, note, column);
  for await (const block of blocks) {
    const lines = block.flatMap((line) => sorter.take(line));
    yield { table: sorter.table, lines };
  }
  yield { table: sorter.table, lines: sorter.flush() };
}
