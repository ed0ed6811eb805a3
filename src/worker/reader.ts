import { drain } from '../core/algorithm/alternate.ts';
import { InputError, messageOf } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import {
  corrected,
  type DemandTable,
  type Possibility,
  Question,
  type ReadOptions,
  Unreadable,
} from '../files/demand/options.ts';
import { type Preview, readSource } from '../files/demand/read-source.ts';
import type { Source } from '../files/demand/cells/source.ts';
import { checkFileSize } from '../files/text.ts';

/** A worker that reads one file, as often as the user corrects a guess. */

export interface ReadRequest {
  file: File;
  options: ReadOptions;
}

/** An answer to the reader's question, with the demand that the top of the file then gives, if it gives any. */
export interface Candidate {
  answer: Possibility;
  sketch?: DemandTable;
}

export interface Problem {
  message: string;
  answers: Candidate[];
  /** Whether no reading is sound, so that only the user can name the columns. */
  isUnreadable?: boolean;
  /** A table that would work. */
  example?: string;
}

export interface ReadOutcome extends Partial<Preview> {
  problem?: Problem;
}

/** The share that is done, and at last the outcome. */
export type ReadReply = number | ReadOutcome;

/** Further questions get their likeliest answers. */
function sketchOf(source: Source, options: ReadOptions, tries = 3): DemandTable | undefined {
  const sheets = source.sheets.map((sheet) => ({
    ...sheet,
    glimpses: [],
    batches: () => [{ lines: sheet.head, done: 1 }],
  }));
  try {
    return drain(readSource({ ...source, sheets }, options));
  } catch (error) {
    return error instanceof Question && tries > 1
      ? sketchOf(source, corrected(options, error.answers[0][1]), tries - 1)
      : undefined;
  }
}

function problemOf(error: unknown, source: Source | undefined, options: ReadOptions): Problem {
  if (error instanceof Unreadable)
    return { message: error.reason, answers: [], isUnreadable: true, example: error.example };
  if (!(error instanceof Question)) {
    const preface = error instanceof InputError ? '' : 'The file could not be read: ';
    return { message: preface + messageOf(error), answers: [] };
  }
  const answers = error.answers.map((answer) => ({
    answer,
    sketch: source && sketchOf(source, corrected(options, answer[1])),
  }));
  return { message: error.question, answers };
}

export function serveReading(
  open: (bytes: Uint8Array, options: ReadOptions) => Source | Promise<Source>,
): void {
  onmessage = async ({ data: { file, options } }: MessageEvent<ReadRequest>) => {
    const outcome: ReadOutcome = {};
    let source: Source | undefined;
    try {
      checkFileSize(file.size, LIMITS.textBytes);
      source = await open(new Uint8Array(await file.arrayBuffer()), options);
      drain(readSource(source, options, outcome), (done) => postMessage(done satisfies ReadReply));
    } catch (error) {
      outcome.problem = problemOf(error, source, options);
    }
    postMessage(outcome satisfies ReadReply);
  };
}
