import { loadVerb } from '../verbs/catalogue.js';
import { answerLines, type Job, type NumberedLine, type Records } from './cases.js';

export interface Task {
  readonly job: Job;
  readonly lines: readonly NumberedLine[];
}

/** The entry of a worker thread. */
export default async function work({ job, lines }: Task): Promise<Records> {
  return answerLines(await loadVerb(job.verb), job, lines);
}
