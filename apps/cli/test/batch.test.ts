import { expect, test } from 'vitest';
import { hesse, recordsOf } from './hesse.js';

const BATCH = ['poly', 'expand', '--batch', '-'];

test('each kind of line gets its record, and a bad line stops nothing', () => {
  const lines = [
    '{"id": "a", "input": {"poly": "x+x", "kind": "any"}, "other": 1}',
    '',
    '# comment',
    '39980:[y*y]',
    'x/2y',
    '{"id": 6, "input": {"poly": 9007199254740993}}',
    '{"id": "broken"',
    '{"id": "no input"}',
    'z-1',
  ];
  const { status, stdout } = hesse([...BATCH, '--jobs', '1'], lines.join('\n'));
  expect(status).toBe(1);
  expect(
    recordsOf(stdout).map(({ id, result, error }) => [id, result?.poly ?? error.code]),
  ).toEqual([
    ['a', '2*x'],
    ['39980', 'y^2'],
    [5, 'syntax'],
    [6, 'bad-input'],
    [7, 'bad-record'],
    ['no input', 'bad-record'],
    [9, 'z-1'],
  ]);
});

test('worker threads print what one thread prints', () => {
  const input = Array.from({ length: 300 }, (_, k) => `(x+y+${k})^${k % 20}`).join('\n');
  const [alone, together] = ['1', '3'].map((jobs) => hesse([...BATCH, '--jobs', jobs], input));
  expect(recordsOf(alone.stdout)).toHaveLength(300);
  expect(together).toEqual(alone);
});

test('byte-order marks, UTF-16 and any line ending read alike', () => {
  const text = '\ufeffx²\r\ny\rz\n';
  const utf16 = Buffer.from(text, 'utf16le');
  for (const bytes of [Buffer.from(text), utf16, Buffer.from(utf16).swap16()]) {
    const records = recordsOf(hesse([...BATCH, '--jobs', '1', '--time'], bytes).stdout);
    expect(records.map(({ result, ms }) => [result.poly, typeof ms])).toEqual(
      ['x^2', 'y', 'z'].map((f) => [f, 'number']),
    );
  }
});
