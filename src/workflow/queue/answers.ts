import { ClarityGateError } from '../../document/errors.js';
import { oneLine } from '../../document/escaping.js';
import type { Answer, Response } from './model.js';

const SPELLINGS: [Response, string[]][] = [
  [true, ['true', 'yes', 'y', 'confirmed', 'confirm']],
  [false, ['false', 'no', 'n', 'rejected', 'reject', 'refuted', 'refute']],
  ['estimated', ['estimated', 'estimate', 'est']],
  [null, ['', 'null', '~', 'pending', 'skip']],
];
const RESPONSES = new Map(SPELLINGS.flatMap(([response, words]) => words.map((word) => [word, response] as const)));

/** Reads an answer as a person typed it. What could mean two things is refused, with the claim's name. */
export function readAnswer(
  claim: string,
  typed: { response?: string; notes?: string; correction?: string },
  line?: number,
): Answer {
  const refuse = (cause: string): never => {
    throw new ClarityGateError(`${claim}: ${cause}`, { line });
  };
  const word = oneLine(typed.response ?? '');
  const response = RESPONSES.get(
    word
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^["'“”‘’]|["'“”‘’]$|(?<=\p{L})[.。]$/gu, ''),
  );
  if (response === undefined)
    return refuse(
      `the response "${word}" is not understood. Write true, false or estimated, and put remarks under notes.`,
    );

  const notes = oneLine(typed.notes ?? '') || undefined;
  const correction = oneLine(typed.correction ?? '') || undefined;
  if (correction !== undefined && response !== false) {
    refuse(
      `there is a correction, but the response is ${response === null ? 'empty' : word}. Answer false to use the correction, or delete it.`,
    );
  }
  return { response, notes, correction };
}
