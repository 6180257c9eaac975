import { ClarityGateError } from '../document/errors.js';
import type { Fault } from '../document/finding.js';
import { MAX_BYTES } from '../document/limits.js';
import { LineIndex } from '../document/lines.js';

export function isError({ info }: Fault): boolean {
  return info.code.startsWith('E');
}

/** Stops a command at the first of these faults, with its line and the way to mend it. */
export function assertNoFault(text: string, [fault]: readonly Fault[]): void {
  if (!fault) return;
  const line = new LineIndex(text).lineOf(fault.range.start);
  throw new ClarityGateError(`${fault.message} ${fault.suggestion ?? fault.info.mend}`, {
    code: fault.info.code,
    line,
  });
}

/** Faults in what the writer derives anyway: the count, statuses, computed fields, record, end and hash. */
const MENDED_BY_WRITING = /^E-(?:SC0[1-6]|ST0[4567]|ST10|HS01|RI01|EC01|EX05)$/;

export function isMendable({ info }: Fault): boolean {
  return MENDED_BY_WRITING.test(info.code);
}

/** A CGD that we could not read back must not be written. */
export function assertFits(cgd: string): void {
  if (Buffer.byteLength(cgd) <= MAX_BYTES) return;
  throw new ClarityGateError(
    'With its claims and record, the CGD would be over the limit of 10 MB. Split the document.',
    { code: 'E-PL06' },
  );
}
