import { LineIndex } from '../../src/document/lines.js';
import { gateVerdict } from '../../src/format/gate.js';
import { readCgd } from '../../src/format/read.js';
import { validateCgd } from '../../src/format/validate.js';

export const TODAY = '2026-12-21';

export const codesOf = (text: string) => validateCgd(readCgd(text), TODAY).map(({ info }) => info.code);

/** Each fault as its code and the text of its line. */
export function faultsOf(text: string) {
  const lines = new LineIndex(text);
  return validateCgd(readCgd(text), TODAY).map(
    ({ info, range }) => `${info.code} ${lines.textOf(lines.lineOf(range.start)).trim()}`,
  );
}

export function passes(text: string) {
  const cgd = readCgd(text);
  return gateVerdict(cgd, validateCgd(cgd, TODAY)).ingestable;
}
