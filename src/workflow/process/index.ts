import { applyEdits } from '../../document/edits.js';
import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import type { Sentence } from '../../document/model.js';
import type { Judgement } from '../../evidence/model.js';
import { isConfirmed, isPending } from '../../format/claims.js';
import type { Cgd, CgdState, Claim, ClarityStatus, HitlStatus } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { validateCgd } from '../../format/validate.js';
import { writeCgd } from '../../format/write.js';
import { chunkContextOf } from '../chunks/context.js';
import { inspect } from '../inspect.js';
import { assertNoFault, isError } from '../refusal.js';
import type { Context, Source } from '../settings.js';
import { confirmationSource, isRefuted, isSignOff } from './claim-notes.js';
import { byPassage, type PlacedFinding } from './outside-findings.js';
import { readProvenance, withProvenance } from './provenance.js';
import { reconcile } from './reconcile.js';
import { signOffFor, staysReviewed } from './sign-off.js';
import { standingOf } from './standing.js';
import { startingPoint, type StartingPoint } from './starting-point.js';

export interface ProcessOptions {
  /** The CGD that an earlier run made from this draft. Its confirmations are kept. */
  existing?: string;
  /** Overwrite `existing` even if it holds edits of its own. */
  force?: boolean;
  /** The person who answers the sign-off claim. */
  signOff?: string;
  /** What outside readers found. Each becomes a pending claim. */
  findings?: readonly PlacedFinding[];
  /** What the evidence says of a sentence. Support makes its claim a quick round A check, and never confirms it. */
  judgementOf?: (sentence: Sentence) => Judgement | undefined;
  /** The encoding that the CGD will be stored in. */
  charset?: Charset;
}

export interface Processed {
  text: string;
  clarityStatus: ClarityStatus;
  hitlStatus: HitlStatus;
  claims: Claim[];
  /** What the author should know about the way to this CGD. */
  notices: string[];
}

/** Marks a draft or a CGD, and seals it. The result is a valid CGD, or else this throws a ClarityGateError. */
export function processDocument(source: Source, context: Context, options: ProcessOptions = {}): Processed {
  const notices: string[] = [];
  const start = startingPoint(source, context, options.existing, options.force ?? false, notices);
  const { base, earlier } = start;
  const inspection = inspect({ path: source.path, text: base.text }, base, context);
  const { document } = inspection;
  if (inspection.foreign)
    notices.push('The nine points read English only; other prose in this document was not checked.');

  const reconciled = reconcile({
    inspection,
    earlier: start.claims.filter((claim) => !isSignOff(claim)).map(unconfirmedIfHalf),
    isOurs: start.isOurs,
    outside: byPassage(document, options.findings ?? []),
    judgementOf: options.judgementOf ?? (() => undefined),
  });

  // What a person approved stays as it is: no new marker, and no new wording of an old one.
  const approved = staysReviewed(start, reconciled.claims);
  const signOff = approved ? undefined : signOffFor(start, reconciled.claims);
  const claims = approved
    ? start.claims
    : [...reconciled.claims, ...(signOff ? [answered(signOff, options.signOff, context.today)] : [])];
  const { advice, sections } = chunkContextOf(document);
  const state = {
    ...standingOf(base, claims, reconciled.passages, inspection),
    claims,
    chunkContext: { advice, sections },
  };

  if (approved && earlier && isSettled(earlier, start, context.today)) return { ...state, text: earlier.text, notices };
  const marked = withProvenance(
    applyEdits(base.text, approved ? [] : reconciled.edits),
    base.layout.frontmatter?.content ?? base.layout.body,
    start.provenance,
  );
  return { ...state, text: seal(readCgd(marked), state, earlier, context.today, options.charset), notices };
}

/** A name without a date, or a date without a name, confirms nothing. */
function unconfirmedIfHalf(claim: Claim): Claim {
  return isConfirmed(claim) ? claim : { ...claim, confirmedBy: undefined, confirmedDate: undefined };
}

function answered(signOff: Claim, name: string | undefined, today: string): Claim {
  if (name === undefined || !isPending(signOff) || isRefuted(signOff)) return signOff;
  return { ...signOff, source: confirmationSource(name, undefined, false), confirmedBy: name, confirmedDate: today };
}

function isSettled(earlier: Cgd, { provenance }: StartingPoint, today: string): boolean {
  return readProvenance(earlier)?.draft === provenance.draft && !validateCgd(earlier, today).some(isError);
}

/** Writes the CGD. Its date moves only when something else does, so a second run changes no byte on any day. */
function seal(
  marked: Cgd,
  state: Omit<CgdState, 'processedDate' | 'processedBy'>,
  earlier: Cgd | undefined,
  today: string,
  charset: Charset | undefined,
): string {
  const write = (processedDate: string): string =>
    writeCgd(marked, { ...state, processedDate, processedBy: earlier?.processedBy ?? 'automated' }, charset);
  const date = earlier?.processedDate;
  const mayBeSame = date !== undefined && date < today && marked.text === earlier?.text;
  const text = mayBeSame && write(date) === earlier.text ? earlier.text : write(today);

  if (state.hitlStatus === 'PENDING' && marked.layout.exclusions.length > 0) {
    const next = state.claims.filter(isPending).every(isSignOff)
      ? 'Read it, and run process with --sign-off NAME.'
      : 'Review it without the excluded text; then add the blocks to the CGD, and run process on that with --sign-off NAME.';
    throw new ClarityGateError(
      `This document needs review, and the format allows exclusion blocks only in a reviewed one. ${next}`,
      { code: 'E-EX05' },
    );
  }
  // The line of a fault that is left is known only in the text that the user has.
  const [left] = validateCgd(readCgd(text), today).filter(isError);
  const own = left && earlier ? validateCgd(earlier, today).filter(({ info }) => info === left.info) : [];
  assertNoFault(earlier?.text ?? '', own);
  if (left)
    throw new ClarityGateError(`${left.message} ${left.suggestion ?? left.info.mend}`, { code: left.info.code });
  return text;
}
