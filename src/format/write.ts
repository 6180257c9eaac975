import { isIsoDate } from '../document/calendar.js';
import { applyEdits } from '../document/edits.js';
import type { Charset } from '../document/encoding.js';
import { ClarityGateError } from '../document/errors.js';
import { lineEndOf } from '../document/lines.js';
import { MAX_BYTES } from '../document/limits.js';
import { checkExclusionMarkers } from './checks/exclusions.js';
import { fault } from './checks/fault.js';
import { checkSeal } from './checks/seal.js';
import { isPending } from './claims.js';
import { statusLine } from './computed.js';
import { HASH_KEY } from './hash.js';
import { claimId, isClaimId } from './ids.js';
import { scanLayout } from './layout.js';
import type { Cgd, CgdState, Claim } from './model.js';
import { readCgd } from './read.js';
import { quoted } from './text.js';
import { claimListEdits, newClaimList } from './writing/claim-list.js';
import { withEnding, withFenceClosed, withoutEnding } from './writing/ending.js';
import { exposedToHash, frontmatterOf, keyEdits, refusal, sealed } from './writing/frontmatter.js';
import { withRecord } from './writing/record.js';
import { textSetting } from './writing/settings.js';
import { stateSettings } from './writing/state.js';
import { pairOf } from './yaml/nodes.js';

export { withoutEnding } from './writing/ending.js';
export { DEFUSED_END_MARKER } from './writing/frontmatter.js';

const CLAIM_FIELDS = ['id', 'text', 'value', 'source', 'location', 'round', 'confirmedBy', 'confirmedDate'] as const;

/** The state that a CGD has now. What is missing or malformed gets the value that keeps the gate shut. */
export function stateOf(cgd: Cgd): CgdState {
  return {
    processedDate: cgd.processedDate ?? '',
    processedBy: cgd.processedBy ?? 'automated',
    clarityStatus: cgd.clarityStatus ?? 'UNCLEAR',
    hitlStatus: cgd.hitlStatus ?? 'PENDING',
    pointsPassed: cgd.pointsPassed ?? [],
    claims: cgd.claims.map((claim) => ({ ...claim })),
  };
}

/**
 * Gives a CGD this state, with all that follows from it, and seals it. Every byte that need not change stays. Whether
 * a review covers the content is for the caller to decide.
 */
export function writeCgd(original: Cgd, wanted: CgdState, charset: Charset = 'utf-8'): string {
  const frontmatter = exposedToHash(frontmatterOf(original), charset);
  const cgd = frontmatter.text === original.text ? original : readCgd(frontmatter.text);
  const eol = lineEndOf(cgd.text);
  const { text: unended, absorbed, ending } = withoutEnding(cgd);
  if (absorbed && wanted.hitlStatus !== 'PENDING' && cgd.storedHash !== undefined) {
    const message = 'Text stands beyond the end of the document, where no review covers it.';
    throw refusal(cgd.text, fault('E-ST09', cgd.layout.tail ?? cgd.layout.body, message));
  }
  const claims = tidied(wanted.claims);
  const body = withRecord(withFenceClosed(unended, cgd.layout.body.start, eol), cgd.claims, claims, charset);
  const layout = scanLayout(body);
  const [badMarker] = checkExclusionMarkers({ text: body, layout });
  if (badMarker) throw refusal(body, badMarker);
  const excepted = wanted.hitlStatus === 'REVIEWED' && layout.exclusions.length > 0;
  const state: CgdState = { ...wanted, claims, ...(excepted && { hitlStatus: 'REVIEWED_WITH_EXCEPTIONS' }) };
  assertWritable(state);

  const { root } = frontmatter;
  const settings = stateSettings({ cgd, root, text: body, layout }, state, charset);
  if (!pairOf(root, HASH_KEY)) settings.push(textSetting(HASH_KEY, 'PENDING', String));
  const pair = pairOf(root, 'hitl-claims');
  const list = pair?.value.kind === 'list' && pair.value.items.length > 0 ? pair.value : undefined;
  const listEdits = pair && list ? claimListEdits({ text: cgd.text, eol, charset }, pair, list, claims) : [];
  if (!list) settings.push(newClaimList(claims, charset));
  // The list's edits go first, so that a key added to its last entry comes before a key added after the list.
  const edited = applyEdits(body, [...listEdits, ...keyEdits(frontmatter, settings)]);
  const text = sealed(withEnding(edited, statusLine(state.clarityStatus, state.hitlStatus), ending));
  assertReadsBack(text, state, charset);
  return text;
}

function present(text: string | undefined): string | undefined {
  return text !== undefined && /[^\s\p{Cc}\p{Cf}]/u.test(text) ? text : undefined;
}

/** Claims as they will read back: no blank keys, no date without a reviewer, and an id of its own for each. */
function tidied(claims: readonly Claim[]): Claim[] {
  const taken = new Set<string>();
  return claims.map((claim, index) => {
    const usable = isClaimId(claim.id) && !taken.has(claim.id);
    const id = usable ? claim.id : claimId(claim.text, `${claim.location}#${index + 1}`, 12);
    taken.add(id);
    const confirmedBy = present(claim.confirmedBy);
    return {
      ...claim,
      id,
      value: present(claim.value),
      source: present(claim.source) ?? '',
      location: present(claim.location) ?? '',
      confirmedBy,
      confirmedDate: confirmedBy && present(claim.confirmedDate),
    };
  });
}

function assertWritable({ processedDate, processedBy, pointsPassed, claims, hitlStatus }: CgdState): void {
  const stop = (code: string, message: string): never => {
    throw new ClarityGateError(message, { code });
  };
  if (!isIsoDate(processedDate)) stop('E-ST03', 'Set "processed-date" to a real date, written YYYY-MM-DD.');
  if (!present(processedBy)) stop('E-ST03', 'Set "processed-by" to a name, or "automated".');
  if (pointsPassed.length === 0) stop('E-ST05', 'Set "points-passed" to at least one point, such as 1-9.');
  for (const [index, { text, confirmedDate }] of claims.entries()) {
    if (!present(text)) stop('E-HC02', `Claim ${index + 1} has no "text". Give it its sentence, or remove it.`);
    if (confirmedDate === undefined || isIsoDate(confirmedDate)) continue;
    stop(
      'E-HC04',
      `"confirmed-date" of claim ${index + 1} is ${quoted(confirmedDate)}. Write a real date as YYYY-MM-DD.`,
    );
  }
  if (hitlStatus !== 'PENDING' && claims.some(isPending)) {
    stop('E-SC03', `A document with pending claims cannot be ${hitlStatus}. Run "clarity-gate process" on it.`);
  }
}

/** YAML has more forms than any editor foresees, so the result is read again before anyone stores it. */
function assertReadsBack(text: string, state: CgdState, charset: Charset): void {
  const bytes = charset === 'utf-8' ? Buffer.byteLength(text) : text.length;
  if (bytes > MAX_BYTES) {
    const message = 'With its claims and their record, the CGD would be over the limit of 10 MB. Split the document.';
    throw new ClarityGateError(message, { code: 'E-PL06' });
  }
  const cgd = readCgd(text);
  const keys = ['processedDate', 'processedBy', 'clarityStatus', 'hitlStatus'] as const;
  const sound =
    cgd.yaml?.root !== undefined &&
    cgd.hashMethod === 'current' &&
    [...checkSeal(cgd, cgd.yaml.root)].length === 0 &&
    cgd.layout.endMarkers.length === 1 &&
    keys.every((key) => cgd[key] === state[key]) &&
    cgd.claims.length === state.claims.length &&
    cgd.claims.every((claim, index) => CLAIM_FIELDS.every((key) => claim[key] === state.claims[index]?.[key]));
  if (sound) return;
  throw new ClarityGateError(
    'The frontmatter is in a form that cannot be edited safely. Write it as plain "key: value" lines and run again.',
    { code: 'E-ST01', line: 1 },
  );
}
