import type { Document } from '../../document/model.js';
import type { Range } from '../../document/range.js';
import type { Assertion } from '../assertions/index.js';
import type { Surroundings } from '../context/surroundings.js';
import { isHedgedAt, type Hedge } from '../modality/index.js';
import type { Reading } from '../reading.js';
import { wordSet, type Wording } from '../wording.js';
import { authorMarkerIn, CommentMarkers } from './markers.js';
import { Sources } from './sources.js';

/** A team's own phrases, on top of the built-in ones. */
export interface Vocabulary {
  hedges: readonly string[];
  sources: readonly string[];
}

/** "On a 4-core VM", "at 500 requests a second", "for files under 1 MB". */
const STATED_LOAD =
  /\b(?:on|with|at|for|under|using|across|against|over) (?:an? |the |our |up to |about |~)?(?:single\b|\d|(?:\w+ ){1,2}(?:of|under|below|up to) \d)/gi;

const NAME = /^\p{Lu}[\p{L}\d.]{0,20}(?: \p{Lu}[\p{L}\d.]{0,20}){0,2}$/u;
const INTENTION_REACH = 4;
const HEDGE_REACH = 12;
const WAS = wordSet('was were');
const ESTIMATING = wordSet('estimate estimated est projected forecast expected predict predicts predicted');
/** Alone as a label, in any case, these mark what follows. "Target market:" does not. */
const GOAL_LABEL = /^(?:target|goal)s?$/i;
const HEDGED_LEAD_IN = /\b(?:could|might|may|would|expects?|believes?|hopes?|aims?)\b[^.;]{0,80}:$/i;
const ON_MACHINE = /\b(?:on|with|using) (?:an?|one|our|my|\d\S*) (?:\S+ ){0,3}$/i;

/** Decides whether something in or around a sentence qualifies what it asserts. */
export class Qualifiers {
  readonly sources: Sources;
  readonly comments: CommentMarkers;
  readonly hasTeamHedge: (prose: string) => boolean;

  constructor(document: Document, surroundings: Surroundings, vocabulary: Vocabulary) {
    this.sources = new Sources(document, surroundings, phraseTest(vocabulary.sources));
    this.comments = new CommentMarkers(document);
    this.hasTeamHedge = phraseTest(vocabulary.hedges);
  }

  isSourced({ sentence, wording }: Reading): boolean {
    return this.comments.beside(sentence) === 'source' || this.sources.covers(sentence, wording);
  }

  qualifies(reading: Reading, assertion: Assertion): boolean {
    const { sentence } = reading;
    return (
      isHedged(reading, assertion) ||
      this.hasTeamHedge(sentence.prose) ||
      this.#isMarked(reading) ||
      isFramed(reading, assertion) ||
      statesConditions(reading, assertion) ||
      (this.isSourced(reading) && !linksOnlyItsSubject(reading, assertion)) ||
      (isOwnResult(reading, assertion) &&
        !reading.isUnder('rivalTopic') &&
        this.sources.hasMethodFor(sentence.block.section))
    );
  }

  #isMarked({ sentence, place }: Reading): boolean {
    const next = sentence.block.sentences[sentence.index - (sentence.block.sentences[0]?.index ?? 0) + 1];
    const trailing = next && /^[([].*[)\]]\.?$/.test(next.prose) ? [next] : [];
    return [sentence, ...trailing, ...place.leadIns].some(
      (passage) => authorMarkerIn(passage.text) ?? this.comments.beside(passage),
    );
  }
}

function isHedged({ modality, wording, place }: Reading, assertion: Assertion): boolean {
  const at = wording.indexAt(assertion.start);
  const hedges = modality.hedges.filter((hedge) => bearsOn(wording, hedge, assertion));
  return (
    isHedgedAt({ ...modality, hedges }, assertion) ||
    isEstimated(wording, at) ||
    place.leadIns.some(({ prose }) => HEDGED_LEAD_IN.test(prose.slice(-100)))
  );
}

/** "[Acme](…) will double its sales" links to who is meant, and not to any ground for the forecast. */
function linksOnlyItsSubject({ sentence, wording }: Reading, { type, start }: Assertion): boolean {
  const links = sentence.spans.filter(({ kind }) => kind === 'link');
  const isSubject = ({ start: from, end }: Range): boolean =>
    end < start && wording.indexAt(start) - wording.indexAt(end) < 2 && NAME.test(sentence.prose.slice(from, end));
  return type === 'projection' && links.length === 1 && links.every(isSubject) && !authorMarkerIn(sentence.text);
}

/** "Higher than expected" reports what happened. */
function isEstimated(wording: Wording, at: number): boolean {
  const word = wording.indexOf(ESTIMATING, at - 4, at + 6);
  return word !== undefined && wording.word(word - 1) !== 'than';
}

function bearsOn(wording: Wording, { type, start }: Hedge, assertion: Assertion): boolean {
  const at = wording.indexAt(start);
  // "Surveys suggest that 64%…" names no source, and leaves the figure standing.
  if (type === 'evidential' && assertion.external && wording.has('authority', at - 2, at)) return false;
  // "It cuts costs, perhaps by half" doubts only how much.
  if (start > assertion.end && wording.word(at - 1) === ',' && type === 'likelihood' && at < wording.tokens.length - 2)
    return false;
  // What comes well afterwards casts no doubt on what came first, unless it closes the sentence.
  const reach = type === 'intention' ? INTENTION_REACH : HEDGE_REACH;
  const closes = type !== 'intention' && at >= wording.tokens.length - 4;
  return closes || at < wording.indexAt(assertion.end) + reach;
}

function isFramed(reading: Reading, { type, external }: Assertion): boolean {
  if (reading.isUnder('suppositionTopic') || GOAL_LABEL.test(reading.shape.label)) return true;
  if (external || looksBack(reading)) return false;
  // A certificate can be a goal, but it is no forecast and no risk.
  return reading.isUnder('goalTopic') || (type !== 'standing' && reading.isUnder('forecastTopic'));
}

/** "Launched the app, lifting sales by 9%" is no goal, whatever its heading says. */
function looksBack({ wording, shape }: Reading): boolean {
  const opensInPast = /..ed$/.test(wording.word(shape.body)) && wording.prose.endsWith('.');
  return (
    (opensInPast && wording.hasAny(['cause', 'affect'], shape.body + 3)) ||
    wording.holds(WAS, shape.body, shape.body + 5)
  );
}

function statesConditions({ wording, sentence }: Reading, { type, start, end }: Assertion): boolean {
  if (type !== 'measurement' && type !== 'scaling') return false;
  if (wording.hasAny(['measured', 'premise'])) return true;
  if (
    wording
      .all('hardware')
      .some((machine) => ON_MACHINE.test(sentence.prose.slice(Math.max(0, machine.start - 40), machine.start)))
  )
    return true;
  return Array.from(sentence.prose.matchAll(STATED_LOAD)).some(({ 0: text, index }) => {
    const figure = index + text.length - 1;
    return (figure < start - 1 || figure >= end) && !/^(?:under|over) /i.test(text);
  });
}

/** What a section on method can speak for: figures, and verdicts or causes that report a finding. */
function isOwnResult({ wording, quantities }: Reading, { type, external, value }: Assertion): boolean {
  if (type === 'measurement' || type === 'scaling') return true;
  if (type === 'statistic') return !external || value?.endsWith('%') === true;
  const reports =
    quantities.length > 0 || wording.has('pastAuxiliary') || wording.all('affect').some(({ form }) => form === 'past');
  return (type === 'verdict' || type === 'cause') && reports;
}

function phraseTest(phrases: readonly string[]): (prose: string) => boolean {
  const escaped = phrases
    .map((phrase) =>
      phrase
        .trim()
        .replaceAll('’', "'")
        .replace(/[.*+?^${}()|[\]\\]/g, '\\$&'),
    )
    .filter(Boolean);
  if (escaped.length === 0) return () => false;
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${escaped.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  return (prose) => pattern.test(prose);
}
