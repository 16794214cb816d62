import { jsonEncoder } from '../json.js';
import { type Format, RECORD_KINDS } from './format.js';

export function jsonFormat(digits: number): Format {
  const encoder = jsonEncoder(digits);
  return {
    single: (answer, ms) => [JSON.stringify({ ...(answer.encode(encoder) as object), ms })],
    header: [],
    result: ({ id }, answer, ms) => JSON.stringify({ id, result: answer.encode(encoder), ms }),
    error: ({ id }, error, ms) => JSON.stringify({ id, error, ms }),
    recognise: (record, { id }) =>
      RECORD_KINDS.find((kind) => record.startsWith(`{"id":${JSON.stringify(id)},"${kind}":`)),
  };
}
