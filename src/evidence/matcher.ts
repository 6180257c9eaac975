import { createHash } from 'node:crypto';
import picomatch from 'picomatch';
import { oneLine } from '../document/escaping.js';
import type { Parser } from '../document/parser.js';
import type { Fact, ReadFact } from './matching/fact.js';
import { FactIndex } from './matching/fact-index.js';
import { read, type Statement } from './matching/reading.js';
import { testimonyOf } from './matching/testimony.js';
import { weigh } from './matching/weigh.js';
import type { ClaimToJudge, Judgement, Testimony } from './model.js';
import { factsOf } from './sources/facts.js';
import { statementOf } from './sources/prose.js';

/** The path's extension tells the format. */
export interface EvidenceSource {
  path: string;
  text: string;
}

export interface MatcherOptions {
  parser: Parser;
  today: string;
  minSources?: number;
  /** Globs, the most trusted first. */
  rank?: readonly string[];
  /** The path that those globs see, if it is not the source's own. */
  rankedPath?: (path: string) => string;
}

export interface JudgeOptions {
  /** Ask only this source: a file's path, or the `source` of a list's entries. */
  source?: string;
  /** What connectors have said. */
  testimonies?: readonly Testimony[];
}

export interface Matcher {
  /** How many statements the sources hold. */
  size: number;
  judge(claim: ClaimToJudge, options?: JudgeOptions): Judgement;
}

const NO_CONTEXT: readonly string[] = [];

/** Indexes sources. Throws a ClarityGateError that names the place when one cannot be read. */
export function createMatcher(sources: readonly EvidenceSource[], options: MatcherOptions): Matcher {
  const { parser, today, minSources = 1, rank = [], rankedPath = (path) => path } = options;
  // A copy of a file is the same source, and a copy of the document is no source for it.
  const firstWithText = new Map<string, string>();
  const originOf = new Map<string, string>();
  const facts = sources.flatMap(({ path, text }) => {
    const digest = digestOf(text);
    const origin = firstWithText.get(digest) ?? path;
    firstWithText.set(digest, origin);
    originOf.set(path, origin);
    return factsOf({ path, text }, parser).map((fact) => (fact.origin === path ? { ...fact, origin } : fact));
  });
  const index = new FactIndex(facts);
  const rankers = rank.map((glob) => picomatch([glob, `${glob.replace(/\/$/, '')}/**`], { dot: true }));
  const rankOf = (path: string): number =>
    rankers.findIndex((matches) => matches(rankedPath(path))) + 1 || rankers.length + 1;
  const twins = new WeakMap<object, string | undefined>();

  function isOwnDocument(claim: ClaimToJudge, { passage: { path } }: Fact): boolean {
    if (typeof claim === 'string') return false;
    if (!twins.has(claim.document)) twins.set(claim.document, firstWithText.get(digestOf(claim.document.text)));
    return draftPathOf(path) === draftPathOf(claim.path) || originOf.get(path) === twins.get(claim.document);
  }

  return {
    size: facts.length,
    judge(claim, { source, testimonies = [] } = {}) {
      const statement: Statement =
        typeof claim === 'string' ? { text: oneLine(claim), context: NO_CONTEXT } : statementOf(claim.sentence);
      const reading = read(statement);
      const found = index.search(
        reading,
        (fact) =>
          !isOwnDocument(claim, fact) &&
          (source === undefined || source === fact.passage.path || source === fact.origin),
      );
      const heard = bySource(found).flatMap((own) => testimonyOf(reading, own) ?? []);
      const nearest = found.slice(0, 10).map(({ statement }) => statement.passage);
      const judgement = weigh([...heard, ...testimonies], nearest, { today, minSources, rankOf });
      // A cell was judged with its row's labels before it, which are no part of its text.
      if (statement.record && judgement.correction) judgement.correction = judgement.correction.split(' = ').at(-1);
      return judgement;
    },
  };
}

function bySource(facts: readonly ReadFact[]): ReadFact[][] {
  const groups = new Map<string, ReadFact[]>();
  for (const fact of facts) {
    const key = `${fact.statement.passage.path}\n${fact.statement.origin}`;
    const group = groups.get(key);
    if (group) group.push(fact);
    else groups.set(key, [fact]);
  }
  return [...groups.values()];
}

/** A draft and the CGD made from it are one document. */
function draftPathOf(path: string): string {
  return path.replace(/^\.\//, '').replace(/(?:\.cgd)?\.md$/i, '.md');
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
