import { ClarityGateError } from '../../document/errors.js';
import { countOf, oneLine } from '../../document/escaping.js';
import { foreignProseOf } from '../../document/language.js';
import type { Document } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import { createMatcher } from '../../evidence/matcher.js';
import type { Passage } from '../../evidence/model.js';
import type { Layout } from '../../format/model.js';
import { claimKey } from '../match-claims.js';
import type { Context } from '../settings.js';
import { readAnswer, type AnswerSentence } from './answer.js';
import type { GivenSource, JudgedClaim, Reason, SourcePassage, Support } from './model.js';

export interface Grounding {
  reasons: Reason[];
  support: Support;
  claims: JudgedClaim[];
  /** The sentences that do not count as supported, in reading order. */
  wanting: { range: Range; reason: string | undefined }[];
}

const EXTENSIONS = { text: 'txt', csv: 'csv', json: 'json' };

/** How far the sources bear a text out. Hedges, markers and ignore comments excuse nothing here. */
export function groundingOf(
  text: string,
  layout: Layout | undefined,
  sources: readonly GivenSource[],
  threshold: number,
  context: Context,
): Grounding {
  const ids = sources.map(({ id }) => id);
  const { document, sentences } = readAnswer(text, layout, ids, context);
  const judge = judgeOf(sources, document, context);
  const judged = sentences.map((one) => ({ ...one, claim: judge(one) }));
  const counted = judged.filter(({ asserts, claim }) => asserts || isDisputed(claim));
  const code = codeClaims(document, sources);
  const claims = [...counted.map(({ claim }) => claim), ...code].sort((a, b) => a.line - b.line);

  // Saying a supported thing again must not outweigh an unsupported one. Equal cells of a table are different claims.
  const distinct = new Map<string, boolean>();
  const tally = (key: string, claim: JudgedClaim): void =>
    void distinct.set(key, (distinct.get(key) ?? true) && isBorneOut(claim));
  for (const { sentence, claim } of counted)
    tally(sentence.block.cell ? `cell ${sentence.index}` : claimKey(sentence.text).toLowerCase(), claim);
  for (const claim of code) tally(claim.text, claim);
  const supported = [...distinct.values()].filter(Boolean).length;
  const support = { claims: distinct.size, supported, share: supported / (distinct.size || 1), threshold };

  const reasons = [
    ...shareReasons(support, sources, document),
    ...claims.flatMap(disputeReasons),
    ...judged.flatMap(({ claim, asserts }) => citationReasons(claim, asserts)),
  ];
  const wanting = counted.flatMap(({ claim, range }) => (isBorneOut(claim) ? [] : { range, reason: claim.reason }));
  return { reasons, support, claims, wanting };
}

function judgeOf(
  sources: readonly GivenSource[],
  document: Document,
  context: Context,
): (sentence: AnswerSentence) => JudgedClaim {
  // An id is only a name. A passage from "sales.csv" is seldom CSV, so `format` alone says how it is read.
  const files = sources.map(({ id, text, format = 'text' }, at) => ({ id, text, path: `${at}.${EXTENSIONS[format]}` }));
  const idOf = (path = ''): string => files[parseInt(path, 10)]?.id ?? path;
  const named = ({ path, line, text }: Passage): SourcePassage => ({ source: idOf(path), line, text });
  let matcher;
  try {
    matcher = createMatcher(files, context);
  } catch (error) {
    if (!(error instanceof ClarityGateError)) throw error;
    throw new ClarityGateError(error.message, { ...error, path: idOf(error.path) });
  }
  // The matcher takes no copy of a document as its source, but an answer may well quote its source whole.
  const unnamed = { document: { ...document, text: '' }, path: '' };

  return ({ sentence, range, cites }) => {
    const claim = { ...unnamed, sentence };
    const { verdict, reason, correction, passages, dissent } = matcher.judge(claim);
    const citations = cites.map((source): JudgedClaim['citations'][number] => {
      const verdicts = files
        .filter(({ id }) => id === source)
        .map(({ path }) => matcher.judge(claim, { source: path }).verdict);
      // Several passages of one document may share its id.
      const best = (['contradicted', 'supported', 'partial'] as const).find((one) => verdicts.includes(one));
      return { source, verdict: best ?? verdicts[0] ?? 'unknown' };
    });
    return {
      line: document.lines.lineOf(range.start),
      text: document.text.slice(range.start, range.end),
      verdict,
      reason,
      correction,
      passages: passages.map(named),
      dissent: dissent?.map(named),
      citations,
    };
  };
}

/** Code cannot be weighed, so a block of it is supported only by a source that holds it word for word. */
function codeClaims({ codeBlocks, text, lines }: Document, sources: readonly GivenSource[]): JudgedClaim[] {
  if (codeBlocks.length === 0) return [];
  const flattened = sources.map((source) => oneLine(source.text));
  return codeBlocks.flatMap(({ range }): JudgedClaim[] => {
    const code = text.slice(range.start, range.end).replace(/^ *(?:```|~~~).*$/gm, '');
    const wanted = oneLine(code);
    if (wanted === '') return [];
    const verdict = flattened.some((source) => source.includes(wanted)) ? 'supported' : 'unverified';
    return [{ line: lines.lineOf(range.start), text: code.trim(), verdict, passages: [], citations: [] }];
  });
}

function isDisputed(claim: JudgedClaim): boolean {
  return disputeReasons(claim).length > 0;
}

/** A reader who follows a citation must find the claim there, so one that is cited wrongly does not count. */
function isBorneOut({ verdict, citations }: JudgedClaim): boolean {
  const cited = citations.map((citation) => citation.verdict);
  return verdict === 'supported' && (cited.length === 0 || (cited.includes('supported') && !cited.includes('unknown')));
}

function shareReasons(support: Support, sources: readonly GivenSource[], document: Document): Reason[] {
  const { claims, supported, share, threshold } = support;
  if (claims === 0)
    return [{ code: 'no_checkable_claims', message: 'The text states nothing that could be held against a source.' }];
  if (sources.every(({ text }) => text.trim() === ''))
    return [{ code: 'no_evidence', message: 'The sources are empty, so nothing was checked.' }];
  if (foreignProseOf(document))
    return [
      { code: 'not_english', message: 'Only English can be held against sources, and this text is not all English.' },
    ];
  const message = `The sources bear out ${supported} of ${countOf(claims, 'claim')}; the threshold is ${threshold}.`;
  return [{ code: share >= threshold ? 'supported' : 'below_threshold', message }];
}

function disputeReasons({ verdict, reason, passages, dissent, citations, line }: JudgedClaim): Reason[] {
  if (verdict === 'contradicted')
    return [{ code: 'contradicted', message: reason ?? 'A source says otherwise.', line, source: passages[0]?.source }];
  const source = dissent?.[0]?.source ?? citations.find((citation) => citation.verdict === 'contradicted')?.source;
  if (source === undefined) return [];
  return [{ code: 'sources_disagree', message: `The sources disagree, and ${source} contradicts it.`, line, source }];
}

function citationReasons({ citations, line }: JudgedClaim, asserts: boolean): Reason[] {
  return citations.flatMap(({ source, verdict }): Reason[] => {
    if (verdict === 'unknown')
      return [{ code: 'citation_unknown', message: `[${source}] is not among the sources.`, line, source }];
    if (verdict === 'supported' || !asserts) return [];
    const message = `[${source}] ${verdict === 'partial' ? 'bears out only part of the claim' : 'does not bear the claim out'}.`;
    return [{ code: 'citation_not_supported', message, line, source }];
  });
}
