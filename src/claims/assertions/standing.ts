import type { Reading } from '../reading.js';
import { rangeOfMatch, wordSet, type Match, type Wording } from '../wording.js';
import { assertion, weigh, type Assertion, type Verdict } from './model.js';

const BEFORE_RANK = wordSet('the a our its');
const NUMBERING = wordSet('# no number');
const BEFORE_NUMBER_ONE = wordSet("the ranked rated are is we're ranks");
const SOLE = wordSet('first only');
const AFTER_ORDINAL = wordSet(
  'step time thing part phase version release of two three few line item argument year month week day one is was in to',
);
const PRESENTING = wordSet('represents created built launched introduces becomes offers');
const SINGLING_OUT = /^(?:that|to|with|which|in|for|built|\w+ing)$/;
const DISTINCTIONS = wordSet('with that offering combining');
const WINS = wordSet('won wins winner awarded received hold holds granted earned');
const JOINED_CERTIFICATE =
  /\b(?:soc ?2?|iso|hipaa|gdpr|pci|fda|fedramp|ce)-(?:certified|compliant|approved|cleared)\b/i;
const NAMED_BEST =
  /\b(?:ranks|ranked|rated|voted|named) (?:as )?(?:the |a |among )?(?:best|top|first|second|third|last|number|no\.|#|leader|\d{1,3}(?:st|nd|rd|th))/i;

/** A rank, a first, an award or a certificate: facts that others hold on record. */
export function standings(reading: Reading): Assertion[] {
  const { wording, genre } = reading;
  return [certificate, rank, primacy, accolade, backing].flatMap((find) => {
    const found = find(reading);
    if (!found) return [];
    const confidence = weigh(
      found.start,
      [wording.has('everywhere'), 0.08],
      [reading.inManual, -0.25],
      [genre.technical, -0.05],
      [genre.procedural, -0.1],
      [wording.hasAny(['condition', 'illustration']), -0.2],
      [wording.has('negation', 0, wording.indexAt(found.cue.start)), -0.3],
      [reading.inPlan, -0.3],
      [wording.prose.endsWith(':'), -0.2],
    );
    return assertion('standing', found.cue, confidence);
  });
}

function certificate({ wording }: Reading): Verdict | undefined {
  if (!wording.has('credential')) {
    const cue = wording.prose.includes('-') ? rangeOfMatch(JOINED_CERTIFICATE, wording.prose) : undefined;
    return cue && { cue, start: 0.8 };
  }
  for (const scheme of wording.all('credential')) {
    const status = wording.find('certified', scheme.from - 3, scheme.to + 5);
    if (!status) continue;
    const cue = { start: Math.min(scheme.start, status.start), end: Math.max(scheme.end, status.end) };
    return { cue, start: wording.word(status.from) === 'certification' ? 0.52 : 0.85 };
  }
  return undefined;
}

function rank({ wording, shape }: Reading): Verdict | undefined {
  const acclaim = wording.find('acclaim');
  if (acclaim) return { cue: acclaim, start: 0.78 };
  const cue = wording.all('foremost').find((match) => isRank(wording, match, shape.body));
  if (!cue) return undefined;
  if (wording.word(cue.to) === 'cause') return { cue, start: 0.8 };
  const isOfBody =
    wording.hasAny(['offering', 'group', 'world'], cue.to, cue.to + 5) ||
    isOwned(wording, cue.from) ||
    wording.has('everywhere');
  if (!isOfBody && !wording.is(NUMBERING, cue.from)) return undefined;
  return { cue, start: wording.has('copula', 0, cue.from) ? 0.82 : 0.72 };
}

/** Not "leading to delays", nor "issue #1". */
function isRank(wording: Wording, { from, to }: Match, body: number): boolean {
  if (wording.word(to) === 'to') return false;
  if (wording.is(NUMBERING, from)) return wording.is(BEFORE_NUMBER_ONE, from - 1);
  return wording.is(BEFORE_RANK, from - 1) || isOwned(wording, from) || from === body;
}

/** After a place or a field: "Kenya's first", "the world's largest". */
function isOwned(wording: Wording, at: number): boolean {
  const owner = wording.word(at - 1);
  return (
    /^(?!(?:it|that|let|there|what|here|he|she)'s)\p{L}+'s$/u.test(owner) &&
    (wording.isCapitalised(at - 1) || wording.isAny(['world', 'group', 'everywhere'], at - 1))
  );
}

/** "The first platform that…", "the only tool with…". */
function primacy(reading: Reading): Verdict | undefined {
  const { wording, shape } = reading;
  const at = wording.indexOf(SOLE);
  if (at === undefined || wording.is(AFTER_ORDINAL, at + 1)) return undefined;
  if (isOwned(wording, at) && wording.word(at) === 'first' && reading.inArgument)
    return { cue: wording.span(at - 1, at + 1), start: 0.72 };
  const hasArticle = wording.word(at - 1) === 'the';
  if (!hasArticle && at !== shape.body && at !== shape.first) return undefined;
  const kind = wording.find('offering', at + 1, at + 12);
  const isSole =
    wording.word(at) === 'only' && hasArticle && wording.word(at - 2) === 'is' && wording.isCapitalised(at - 3);
  if (!kind && isSole && (wording.holds(DISTINCTIONS, at + 2, at + 7) || wording.has('everywhere', at)))
    return { cue: wording.span(at, at + 2), start: 0.72 };
  if (!kind)
    return hasArticle && wording.has('everywhere', at) && wording.word(at) === 'first'
      ? { cue: wording.span(at), start: 0.64 }
      : undefined;
  const singlesOut = SINGLING_OUT.test(wording.word(kind.to));
  const cue = wording.span(at, kind.to);
  const isApposed = hasArticle && wording.word(at - 2) === ',' && wording.isCapitalised(at - 3);
  if (isApposed || wording.has('copula', at - 2, at) || wording.is(PRESENTING, at - 2))
    return { cue, start: singlesOut ? 0.86 : 0.72 };
  const isBoast = singlesOut || (!hasArticle && (reading.isUnder('pitchTopic') || reading.isUnder('marketTopic')));
  // "The first service to start is the database" only picks one out.
  const isSubject = wording.has('copula', kind.to);
  return isBoast && !isSubject && kind.form === 'plain' && kind.from < at + 5 ? { cue, start: 0.66 } : undefined;
}

function accolade({ wording }: Reading): Verdict | undefined {
  const cue =
    wording.all('accolade').find(({ from }) => wording.holds(WINS, from - 8, from)) ??
    rangeOfMatch(NAMED_BEST, wording.prose);
  return cue && { cue, start: 0.82 };
}

/** "Backed by Sequoia", "independently audited": someone else's word is claimed. */
function backing({ wording, genre }: Reading): Verdict | undefined {
  if (genre.technical) return undefined;
  const cue = wording.all('backed').find(({ to }) => wording.isCapitalised(to)) ?? wording.find('vetted');
  return cue && !wording.has('certainFuture') ? { cue, start: 0.68 } : undefined;
}
