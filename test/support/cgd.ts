// Builds CGDs for tests from the format's rules alone, with none of the product's code.
import { createHash } from 'node:crypto';

export const END = '<!-- CLARITY_GATE_END -->';
export const BODY = '# Seed library\n\nMembers borrow seeds in spring.\n';

type Keys = Record<string, string | null>;

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
// eslint-disable-next-line no-control-regex
const SPACE = /[^\S\ufeff]|[\x1c-\x1f\x85]/;
const indentOf = (line: string) => [...line, 'x'].findIndex((character) => !SPACE.test(character));
const stripEnd = (line: string): string => (SPACE.test(line.slice(-1)) ? stripEnd(line.slice(0, -1)) : line);

/** The text that the hash is taken over, worked out slowly and step by step. */
export function hashedText(file: string) {
  let lines = file.split(/\r\n|\r|\n/).slice(1);
  let fence: string | undefined;
  const last = lines.findIndex((line) => {
    if (fence === undefined && line.includes(END)) return true;
    const run = /^ {0,3}(```+|~~~+)/.exec(line)?.[1];
    if (fence === undefined) fence = run;
    else if (run?.[0] === fence[0] && run.length >= fence.length) fence = undefined;
    return false;
  });
  const closing = lines.findIndex((line) => stripEnd(line) === '---');
  if (last >= 0) lines = [...lines.slice(0, last), lines[last].split(END)[0]];
  let dropDeeperThan: number | undefined;
  const kept = lines.filter((line, index) => {
    if (index >= closing) return true;
    if (line.slice(indentOf(line)).startsWith('document-sha256:')) dropDeeperThan = indentOf(line);
    else if (indentOf(line) <= (dropDeeperThan ?? -1)) dropDeeperThan = undefined;
    return dropDeeperThan === undefined;
  });
  const joined = kept.map(stripEnd).join('\n');
  return `${joined.replace(/\n{3,}/g, '\n\n').replace(/\n+$/, '')}\n`.normalize('NFC');
}

export const referenceHash = (file: string) => sha256(hashedText(file));

/** Stores the hash of the file as it now is. */
export const seal = (file: string) => file.replace(/(?<=document-sha256: )\w+/, referenceHash(file));

/** Stores a hash made by the older whole-file method. */
export const sealWholeFile = (file: string) =>
  file.replace(/(?<=document-sha256: )\w+/, sha256(file.replace(/^document-sha256:.*/gm, '')));

const yamlLines = (keys: Keys) =>
  Object.entries(keys).flatMap(([key, value]) =>
    value === null ? [] : [`${key}:${/^(\n|$)/.test(value) ? '' : ' '}${value}`],
  );

export const PENDING: Keys = { 'confirmed-by': null, 'confirmed-date': null };

interface Parts {
  /** Raw YAML values that replace or add to the defaults; null drops a key. */
  keys?: Keys;
  /** Each is a set of changes to a confirmed claim. The status, count and record follow from them. */
  claims?: Keys[];
  body?: string;
  record?: string;
  tail?: string;
}

/** A sealed CGD. With no arguments, it passes the gate. */
export function cgd({ keys = {}, claims = [], body = BODY, record, tail }: Parts = {}) {
  const entries = claims.map((changes, index) => ({
    id: `claim-${index + 1}`,
    text: `"Shelf ${index + 1} holds 40 jars."`,
    value: '"40"',
    source: '"stock-count.csv"',
    location: `"seed-library/${index + 1}"`,
    round: 'B',
    'confirmed-by': 'Checker',
    'confirmed-date': '2026-11-30',
    ...changes,
  }));
  const pending = entries.filter((entry) => entry['confirmed-by'] === null).length;
  const all: Keys = {
    'clarity-gate-version': '2.1',
    'processed-date': '2026-11-30',
    'processed-by': 'automated',
    'clarity-status': 'CLEAR',
    'hitl-status': pending > 0 ? 'PENDING' : 'REVIEWED',
    'hitl-pending-count': String(pending),
    'points-passed': '1-9',
    'document-sha256': 'unsealed',
    'hitl-claims': entries.map((entry) => `\n  - ${yamlLines(entry).join('\n    ')}`).join('') || '[]',
    ...keys,
  };
  const rows = entries.map((entry, index) => {
    const state = entry['confirmed-by'] === null ? '⏳ Pending | — | —' : '✓ Confirmed | Checker | 2026-11-30';
    return `| ${index + 1} | Shelf ${index + 1} holds 40 jars. | ${state} |\n`;
  });
  const table = `| # | Claim | Status | Verified By | Date |\n|---|---|---|---|---|\n${rows.join('')}`;
  record ??= claims.length ? `## HITL Verification Record\n\n### Round B: True HITL Verification\n\n${table}\n` : '';
  tail ??= `${END}\nClarity Gate: ${all['clarity-status']} | ${all['hitl-status']}\n`;
  const file = `---\n${yamlLines(all).join('\n')}\n---\n\n${body}\n${record}${tail}`;
  return 'document-sha256' in keys ? file : seal(file);
}

export const begin = (id: string) => `<!-- CG-EXCLUSION:BEGIN id=${id} -->\n`;
export const end = (id: string) => `<!-- CG-EXCLUSION:END id=${id} -->\n`;
export const block = (id: string) => `${begin(id)}Donors wish to stay unnamed.\n${end(id)}`;

/** A CGD reviewed with exceptions, which lists the id `a`. Its prose outweighs a few blocks. */
export function excepted(blocks: string, keys: Keys = {}) {
  const declared = {
    'hitl-status': 'REVIEWED_WITH_EXCEPTIONS',
    'exceptions-reason': 'Private',
    'exceptions-ids': '[a]',
  };
  return cgd({
    keys: { ...declared, ...keys },
    body: `${BODY}\n${'Jars are kept cool and dry.\n'.repeat(20)}\n${blocks}`,
  });
}

export const TIER =
  '\n  level: SOT\n  owner: Seed group\n  version: 1.0\n  promoted-date: 2026-11-30\n  promoted-by: Checker';
export const VERIFIED_TABLE =
  '| Claim | Value | Source | Verified |\n|---|---|---|---|\n| Jars a shelf | 40 | stock-count.csv | 2026-11-30 |\n';

export function sot(table = VERIFIED_TABLE, tier = TIER) {
  return cgd({ keys: { tier }, body: `${BODY}\n## Verified Claims\n\n${table}` });
}
