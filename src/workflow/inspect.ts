import { analyse, type Analysis } from '../claims/analysis.js';
import type { Silenced } from '../document/file-report.js';
import { foreignProseOf, languageOf, type ForeignProse } from '../document/language.js';
import type { Document } from '../document/model.js';
import type { Cgd } from '../format/model.js';
import { RULES } from '../points/registry.js';
import { bestForEachPassage, isConflict, runRules, type RuleFlag } from '../points/run.js';
import { Ignores } from './ignores.js';
import { levelOf } from './levels.js';
import { claimTextOf, isTable, sectionOf, type Passage } from './passages.js';
import { parseProse } from './prose.js';
import type { Context, Settings, Source } from './settings.js';

/** What the nine points say of a document, before its markers and confirmations are taken into account. */
export interface Inspection {
  document: Document;
  analysis: Analysis;
  /** The flag of each flagged passage, in reading order. */
  flags: Map<Passage, RuleFlag>;
  /** Passages that state a future outcome as certain, whichever flag they got. */
  projections: Set<Passage>;
  ignores: Ignores;
  silenced: Silenced[];
  foreign: ForeignProse | undefined;
}

/** Sections that `promote` and `demote` fill with what a person has confirmed. */
const VERIFIED_CLAIMS = /^verified\s*claims$/i;
const ARCHIVED_CLAIMS = /^claims \(archived from sot\)$/i;

export function inspect(source: Source, cgd: Cgd | undefined, { parser, today, settings }: Context): Inspection {
  const document = parseProse(source, cgd?.layout, parser);
  const analysis = analyse(document, settings);
  const foreign = foreignProseOf(document);

  const counts = ({ passage }: RuleFlag): boolean => {
    if (foreign?.prevails && (isTable(passage) || languageOf(passage.block) !== 'english')) return false;
    return !isExempt(passage, cgd, settings);
  };
  const rules = RULES.filter((rule) => levelOf(rule, settings) !== 'off');
  const raised = runRules(rules, analysis, { today, staleAfterDays: settings.staleAfterDays }).filter(counts);

  const ignores = new Ignores(document);
  const silenced: Silenced[] = [];
  const heard = [raised.filter(isConflict), raised.filter((flag) => !isConflict(flag))].flatMap((flags) =>
    withoutSilenced(flags, document, ignores, silenced),
  );
  return {
    document,
    analysis,
    flags: new Map(bestForEachPassage(heard).map((flag) => [flag.passage, flag])),
    projections: new Set(raised.filter(({ marker }) => marker.kind === 'projection').map(({ passage }) => passage)),
    ignores,
    silenced: silenced.sort((a, b) => a.line - b.line),
    foreign,
  };
}

/** Never flagged: a list of what a person has confirmed, and a passage with a phrase that the config allows. */
export function isExempt(passage: Passage, cgd: Cgd | undefined, { allow }: Settings): boolean {
  if (cgd && (cgd.tier ? VERIFIED_CLAIMS : ARCHIVED_CLAIMS).test(sectionOf(passage).title)) return true;
  return allow.length > 0 && holdsAny(claimTextOf(passage), allow);
}

function holdsAny(text: string, phrases: readonly string[]): boolean {
  const lower = text.toLowerCase();
  return phrases.some((phrase) => lower.includes(phrase.toLowerCase()));
}

/** The points overlap, so silencing one finding on a sentence must not bring out the runner-up. */
function withoutSilenced(
  flags: readonly RuleFlag[],
  document: Document,
  ignores: Ignores,
  silenced: Silenced[],
): RuleFlag[] {
  const quiet = new Set<Passage>();
  for (const { passage, rule, related = [] } of flags) {
    const ends = [passage.range, ...related.map(({ range }) => range)];
    const reason = ends.map(({ start }) => ignores.reasonFor(rule.rule, start)).find(Boolean);
    if (reason === undefined || quiet.has(passage)) continue;
    quiet.add(passage);
    silenced.push({
      rule: rule.rule,
      line: document.lines.lineOf(passage.range.start),
      text: claimTextOf(passage),
      reason,
    });
  }
  return flags.filter(({ passage }) => !quiet.has(passage));
}
