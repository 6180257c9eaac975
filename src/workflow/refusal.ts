import type { Fault } from '../document/finding.js';
import { refusal } from '../format/writing/frontmatter.js';

export function isError({ info }: Fault): boolean {
  return info.code.startsWith('E');
}

/** Stops a command at the first of these faults, with its line and the way to mend it. */
export function assertNoFault(text: string, [fault]: readonly Fault[]): void {
  if (fault) throw refusal(text, fault);
}

/** Faults in what the writer derives anyway: the count, statuses, computed fields, record, end and hash. */
const MENDED_BY_WRITING = /^E-(?:SC0[1-6]|ST0[4567]|ST10|HS01|RI01|EC01|EX05)$/;

export function isMendable({ info }: Fault): boolean {
  return MENDED_BY_WRITING.test(info.code);
}
