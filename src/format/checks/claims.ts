import { validate } from '#schemas/claim';
import type { Fault } from '../../document/finding.js';
import type { Range } from '../../document/range.js';
import { isPending, isVagueSource } from '../claims.js';
import type { FormatCode } from '../codes.js';
import { CLAIM_KEYS } from '../keys.js';
import type { Cgd, Claim } from '../model.js';
import { quoted } from '../text.js';
import { isBlank, pairOf, textAt, type YamlMap } from '../yaml/nodes.js';
import { described, fault, firstLine } from './fault.js';
import { schemaData } from './schema-data.js';

/** What each key must hold, and its code where one is closer than E-SC06. */
const EXPECTED: Record<string, [string, FormatCode?]> = {
  id: ['"claim-" and up to 64 lower-case letters, digits, dots, hyphens or underscores'],
  text: ["the claim's sentence", 'E-HC02'],
  value: ['a text or a number'],
  source: ['a text that says where to check'],
  location: ['a place such as "pricing/1"'],
  round: ['A or B', 'E-HC03'],
  'confirmed-by': ["the reviewer's name"],
  'confirmed-date': ['a real date, written YYYY-MM-DD', 'E-HC04'],
};

export function* checkClaims({ text, claims }: Cgd, root: YamlMap): Generator<Fault> {
  const list = pairOf(root, 'hitl-claims')?.value;
  if (list?.kind !== 'list') return;
  const firstUse = new Map<string, Range>();
  for (const [index, claim] of claims.entries()) {
    const entry = list.items[index] ?? list;
    if (entry.kind !== 'map') {
      const message = `Claim ${index + 1} is ${described(entry)}, not a mapping.`;
      yield fault('E-SC06', firstLine(text, entry), message, 'Give it the keys id, text, source, location and round.');
      continue;
    }
    yield* schemaFaults(text, entry, index + 1);
    yield* warnings(text, entry, claim);
    const id = pairOf(entry, 'id');
    if (!id || textAt(entry, 'id') !== claim.id) continue;
    const first = firstUse.get(claim.id);
    if (!first) firstUse.set(claim.id, id);
    else {
      const related = [{ range: firstLine(text, first), message: 'It is first used here.' }];
      yield { ...fault('E-HC05', firstLine(text, id), `An earlier claim has the id ${claim.id} too.`), related };
    }
  }
}

function* schemaFaults(text: string, entry: YamlMap, number: number): Generator<Fault> {
  if (validate(schemaData(entry))) return;
  const keys = (validate.errors ?? []).map(({ instancePath, params }) =>
    instancePath === '' ? String(params.missingProperty) : instancePath.slice(1),
  );
  for (const key of new Set(keys)) {
    const [expected, code] = EXPECTED[key] ?? ['another value'];
    const pair = pairOf(entry, key);
    const message = pair
      ? `"${key}" of claim ${number} is ${described(pair.value)}, but must be ${expected}.`
      : `Claim ${number} has no "${key}".`;
    const suggestion = code ? undefined : `Set "${key}" to ${expected}.`;
    yield fault(code ?? 'E-SC06', firstLine(text, pair ?? entry), message, suggestion);
  }
}

function* warnings(text: string, entry: YamlMap, claim: Claim): Generator<Fault> {
  const given = [];
  for (const pair of entry.pairs) {
    if (!CLAIM_KEYS.includes(pair.key)) {
      yield fault('W-HC07', firstLine(text, pair), `${quoted(pair.key)} is not a key of a claim.`);
    } else if (pair.key.startsWith('confirmed-')) {
      if (!isBlank(pair.value)) given.push(pair);
      else yield fault('W-HC06', firstLine(text, pair), `"${pair.key}" is empty, which counts as absent.`);
    } else if (pair.key === 'source' && isPending(claim) && isVagueSource(claim.source)) {
      if (pair.value.kind !== 'scalar' || pair.value.type === 'null') continue;
      yield fault(
        'W-HC02',
        firstLine(text, pair),
        `The source is ${described(pair.value)}, which names no place to check.`,
      );
    }
  }
  const [only, second] = given;
  if (only && !second) {
    const missing = only.key === 'confirmed-by' ? 'confirmed-date' : 'confirmed-by';
    yield fault('W-HC01', firstLine(text, only), `The claim has "${only.key}" but no "${missing}".`);
  }
}
