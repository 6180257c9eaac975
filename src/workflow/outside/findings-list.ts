import type { ErrorObject } from 'ajv';
import { validate } from '#schemas/findings';
import { ClarityGateError } from '../../document/errors.js';
import type { OutsideFinding } from '../process/outside-findings.js';

export interface ListedFinding extends OutsideFinding {
  path?: string | null;
}

const VERSION = 1;
const MOST_FAULTS = 10;

const EXPECTED: Record<string, string> = {
  quote: 'words from the document',
  point: 'a whole number from 1 to 9',
  reason: 'a text that says why it needs a check',
  source: 'a text of at most 1,000 characters',
  line: 'a line number, without quotes',
  path: 'the path of a document',
};

/** The findings in data that follows schemas/findings.schema.json. */
export function findingsIn(data: unknown): ListedFinding[] {
  const version = (data as { schemaVersion?: unknown } | null)?.schemaVersion;
  if (typeof version === 'number' && version > VERSION)
    throw new ClarityGateError(`These findings are of version ${version}. Upgrade clarity-gate-ts, and run again.`);
  if (!validate(data)) throw faultOf((validate.errors ?? []).filter(({ keyword }) => keyword !== 'if').map(describe));
  return (Array.isArray(data) ? data : (data as { findings: unknown }).findings) as ListedFinding[];
}

/** One error for many faults, so that their writer can mend them all in one go. */
export function faultOf(faults: readonly string[]): ClarityGateError {
  const distinct = [...new Set(faults)];
  const rest = distinct.length > MOST_FAULTS ? [`And ${distinct.length - MOST_FAULTS} more.`] : [];
  return new ClarityGateError([...distinct.slice(0, MOST_FAULTS), ...rest].join('\n'));
}

function describe({ instancePath, keyword, params }: ErrorObject): string {
  const [, index, key] = /\/(\d+)(?:\/(\w+))?$/.exec(instancePath) ?? [];
  if (index === undefined)
    return `Give the findings as { "schemaVersion": ${VERSION}, "findings": [...] }, with no other key.`;
  const subject = `Finding ${Number(index) + 1}`;
  if (key !== undefined) return `${subject}: "${key}" must be ${EXPECTED[key]}.`;
  if (keyword === 'required') {
    const missing = String(params.missingProperty);
    return `${subject} has no "${missing}". Give ${EXPECTED[missing]}.`;
  }
  const keys = Object.keys(EXPECTED).join(', ');
  return keyword === 'additionalProperties'
    ? `${subject} has the unknown key "${String(params.additionalProperty)}". The keys are ${keys}.`
    : `${subject} must be an object with a quote, a point and a reason.`;
}
