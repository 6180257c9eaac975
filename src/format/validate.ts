import type { Fault } from '../document/finding.js';
import { checkClaims } from './checks/claims.js';
import { checkEnding } from './checks/ending.js';
import { checkExceptions, checkExclusionMarkers } from './checks/exclusions.js';
import { fault } from './checks/fault.js';
import { checkKeys } from './checks/keys.js';
import { checkRecord } from './checks/record.js';
import { checkSeal } from './checks/seal.js';
import { checkSourceOfTruth } from './checks/source-of-truth.js';
import { checkStatuses } from './checks/statuses.js';
import type { Cgd } from './model.js';
import { lineStartAt, restOfLine, stripEnd } from './text.js';

/** Every fault of the format that a CGD has, in the order of the file. */
export function validateCgd(cgd: Cgd, today: string): Fault[] {
  return [...faultsOf(cgd, today)].sort((a, b) => a.range.start - b.range.start);
}

function* faultsOf(cgd: Cgd, today: string): Generator<Fault> {
  const { text, yaml } = cgd;
  if (!yaml) {
    yield fault('E-ST02', restOfLine(text, 0), whyNoFrontmatter(text));
    return;
  }
  yield* checkEnding(cgd);
  yield* checkExclusionMarkers(cgd);
  if (yaml.fault) {
    const { code, offset, message } = yaml.fault;
    yield fault(code, restOfLine(text, lineStartAt(text, offset)), message);
    return;
  }
  yield* checkKeys(cgd, yaml.root, today);
  yield* checkStatuses(cgd, yaml.root);
  yield* checkSeal(cgd, yaml.root);
  yield* checkClaims(cgd, yaml.root);
  yield* checkRecord(cgd, yaml.root);
  yield* checkExceptions(cgd, yaml.root);
  if (cgd.tier) yield* checkSourceOfTruth(cgd, today);
}

function whyNoFrontmatter(text: string): string {
  if (stripEnd(text) === '') return 'The file is empty.';
  if (/^---[ \t]*[\r\n]/.test(text)) return 'The frontmatter is never closed by a "---" line at the left margin.';
  return text.trimStart().startsWith('---')
    ? 'The opening "---" must be the whole of line 1, with nothing before it.'
    : 'The file does not start with frontmatter.';
}
