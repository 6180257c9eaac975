import { validate } from '#schemas/frontmatter';
import type { Fault } from '../../document/finding.js';
import type { FormatCode } from '../codes.js';
import { FORMAT_KEYS, isNewerVersion, KNOWN_MAJOR } from '../keys.js';
import type { Cgd } from '../model.js';
import { quoted } from '../text.js';
import { pairOf, textAt, textsOf, type YamlMap, type YamlNode } from '../yaml/nodes.js';
import { described, fault, firstLine, keyLine } from './fault.js';
import { schemaData } from './schema-data.js';

const DATE = 'a real date, written YYYY-MM-DD';

/** What each key must hold, and its code where one is closer than E-ST03. */
const EXPECTED: Record<string, [string, FormatCode?]> = {
  'clarity-gate-version': ['a version of the format from 2.0 on, such as 2.1'],
  'processed-date': [DATE],
  'processed-by': ['a name, or "automated"'],
  'clarity-status': ['CLEAR or UNCLEAR'],
  'hitl-status': ['PENDING, REVIEWED or REVIEWED_WITH_EXCEPTIONS'],
  'hitl-pending-count': ['a whole number from 0 up, without quotes'],
  'points-passed': ['points and rising ranges within 1 to 9', 'E-ST05'],
  'document-sha256': ['64 lower-case hex digits', 'E-HS01'],
  'hitl-claims': ['a list', 'E-HC01'],
  'rag-ingestable': ['true or false, without quotes', 'E-RI01'],
  'exclusions-coverage': ['a number from 0 to 1', 'E-EC01'],
  'exceptions-ids': ['a list of exclusion ids', 'E-EX10'],
  level: ['SOT'],
  owner: ['the name of a person or team'],
  version: ["the document's version, such as 1.0"],
  'promoted-date': [DATE],
  'promoted-by': ['a name'],
};

/** The frontmatter's keys, against the schema and the calendar. */
export function* checkKeys(cgd: Cgd, root: YamlMap, today: string): Generator<Fault> {
  yield* schemaFaults(cgd, root);
  if (cgd.processedDate !== undefined && cgd.processedDate > today) {
    const message = `"processed-date" is ${cgd.processedDate}, but today is ${today} in UTC.`;
    yield fault('E-ST04', keyLine(cgd, 'processed-date'), message);
  }
  if (isNewerVersion(cgd.version)) {
    const message = `The format version is ${cgd.version}, and this release knows only version ${KNOWN_MAJOR}.`;
    yield fault('W-FC01', keyLine(cgd, 'clarity-gate-version'), message);
  }
  for (const pair of root.pairs) {
    const meant = intendedKey(pair.key);
    if (meant === undefined) continue;
    const message = `${quoted(pair.key)} is not a key of the format, but looks like "${meant}".`;
    yield fault('W-FM11', { start: pair.start, end: pair.keyEnd }, message, `Rename it "${meant}", or remove it.`);
  }
  if (textAt(root, 'tier')?.toUpperCase() === 'SOT') {
    const mend = 'Remove the key, and run "clarity-gate promote".';
    yield fault('E-ST03', keyLine(cgd, 'tier'), '"tier" must be a block with a level, an owner and a version.', mend);
  }
  const sections = textsOf(pairOf(root, 'chunk-context-sections')?.value) ?? [];
  const advice = pairOf(root, 'chunk-context')?.value;
  if (advice?.kind === 'scalar' && advice.text === 'advisable' && sections.length === 0) {
    yield fault('W-CC01', keyLine(cgd, 'chunk-context'), 'Context is called advisable, but no section is listed.');
  }
}

/** One fault for each key that ajv rejects, however many of its rules that key breaks. */
function* schemaFaults(cgd: Cgd, root: YamlMap): Generator<Fault> {
  const paths = new Set<string>();
  for (const { keyword, instancePath, params } of validate(schemaData(root)) ? [] : (validate.errors ?? [])) {
    if (keyword === 'required') paths.add(`${instancePath}/${String(params.missingProperty)}`);
    else if (keyword !== 'if') paths.add(instancePath);
  }
  // A pattern cannot tell whether a range rises.
  if (cgd.pointsPassed === undefined) paths.add('/points-passed');
  for (const path of paths) {
    const [, top = '', inner] = path.split('/');
    const value = pairOf(root, top)?.value;
    if (value?.kind === 'list' && inner !== undefined) yield invalidId(cgd, value.items[Number(inner)] ?? value);
    else if (inner === undefined) yield keyFault(cgd, root, top, 'The frontmatter');
    else yield keyFault(cgd, value, inner, '"tier"');
  }
}

function invalidId(cgd: Cgd, item: YamlNode): Fault {
  return fault('E-EX10', firstLine(cgd.text, item), `An item of "exceptions-ids" is ${described(item)}, not an id.`);
}

function keyFault(cgd: Cgd, map: YamlNode | undefined, key: string, owner: string): Fault {
  const [expected, code] = EXPECTED[key] ?? ['another value'];
  const pair = pairOf(map, key);
  if (!pair) {
    const place = keyLine(cgd, map === cgd.yaml?.root ? key : 'tier');
    return fault('E-ST03', place, `${owner} has no "${key}".`, `Add "${key}" with ${expected}.`);
  }
  const message = `"${key}" is ${described(pair.value)}, but must be ${expected}.`;
  return fault(code ?? 'E-ST03', firstLine(cgd.text, pair), message, code ? undefined : `Set it to ${expected}.`);
}

/** "tier" is too short to tell a slip from another word, such as "timer". */
const LONG_KEYS = FORMAT_KEYS.filter((key) => key !== 'tier');

function intendedKey(key: string): string | undefined {
  if (FORMAT_KEYS.includes(key) || key.length > 30) return undefined;
  const typed = key.toLowerCase().replace(/[^a-z0-9]/g, '');
  // "processed-at" and "processed-on" are keys in their own right, though two letters from ours.
  const slips = /(?:at|on)$/.test(typed) && typed.startsWith('processed') ? 1 : 2;
  return LONG_KEYS.find((known) => within(slips, typed, known.replaceAll('-', '')));
}

/** Whether so many slips (a letter added, lost, changed, or two swapped) turn one word into the other. */
function within(slips: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let same = 0;
  while (a[same] === b[same]) same += 1;
  const rest = (fromA: number, fromB: number): boolean =>
    within(slips - 1, a.slice(same + fromA), b.slice(same + fromB));
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}
