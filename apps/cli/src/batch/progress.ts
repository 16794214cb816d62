import { statSync } from 'node:fs';
import { bytesOf, type Line, readLines } from '../input/lines.js';

export interface Progress {
  advance(lines: readonly Line[], errors: number): void;
  stop(): void;
}

interface State {
  readonly cases: number;
  readonly errors: number;
  readonly seconds: number;
  /** The lines of the input: where this run began, where it is, and how many there are. */
  readonly first: number;
  readonly line: number;
  readonly total?: number;
}

const WIDTH = 20;
const REDRAW_MILLISECONDS = 200;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** The bar and the time left need the length of the input, which a pipe does not tell. */
export function progressLine({ cases, errors, seconds, first, line, total }: State): string {
  const rate = Number((cases / seconds).toPrecision(3));
  const counts = `${cases} done${errors > 0 ? `, ${errors} failed` : ''}, ${rate}/s`;
  if (total === undefined || cases === 0) return counts;
  const share = Math.min(line / total, 1);
  const left = (seconds * Math.max(total - line, 0)) / (line - first + 1);
  const bar = '█'.repeat(Math.floor(WIDTH * share)).padEnd(WIDTH, '░');
  return `${bar} ${Math.floor(100 * share)}%  ${counts}, ${duration(left)} left`;
}

/** Shows progress on standard error, if that is a terminal on which no records scroll by. */
export function startProgress(path: string, usesStandardOutput: boolean): Progress {
  const { stderr, stdout } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb' || (usesStandardOutput && stdout.isTTY)) {
    return { advance: () => undefined, stop: () => undefined };
  }
  const began = performance.now();
  let state: State = { cases: 0, errors: 0, seconds: 0, first: 0, line: 0 };
  let [drawn, stopped] = [-Infinity, false];
  const draw = (): void => {
    if (performance.now() - drawn < REDRAW_MILLISECONDS) return;
    drawn = performance.now();
    const text = progressLine({ ...state, seconds: (drawn - began) / 1000 });
    stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  };
  const countLines = async (): Promise<void> => {
    if (path === '-' || !statSync(path).isFile()) return;
    let total = 0;
    for await (const block of readLines(bytesOf(path), () => undefined)) {
      if (stopped) return;
      total += block.length;
    }
    state = { ...state, total };
  };
  // The batch itself reports a file that cannot be read.
  countLines().catch(() => undefined);
  const timer = setInterval(draw, REDRAW_MILLISECONDS);
  return {
    advance(lines, errors) {
      const [first, line] = [state.first || lines[0].number, lines[lines.length - 1].number];
      state = { ...state, cases: state.cases + lines.length, errors, first, line };
      draw();
    },
    stop() {
      stopped = true;
      clearInterval(timer);
      stderr.write('\r\x1b[K');
    },
  };
}
