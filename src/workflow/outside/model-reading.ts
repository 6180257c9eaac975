import { toFinding } from '../../document/finding.js';
import type { Sentence } from '../../document/model.js';
import { isCgd } from '../../format/kind.js';
import type { Cgd } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { isMarked, readProse, type FurtherCheck, type Reading } from '../check-prose.js';
import { isExempt } from '../inspect.js';
import { levelOf } from '../levels.js';
import { claimTextOf, type Passage } from '../passages.js';
import { byPassage, passageKeys, type PlacedFinding } from '../process/outside-findings.js';
import type { Context, Settings, Source } from '../settings.js';
import { MODEL_FINDING } from './codes.js';
import { passagesOf } from './place.js';
import { questionsOf, type Question } from './questions.js';

/** A sentence that a model picked. */
export interface Picked {
  sentence: Sentence;
  point: number;
}

export interface Reader {
  /** `provider:name`. */
  model: string;
  /** Answers every question, or throws. */
  answer(questions: readonly Question[]): Promise<Picked[]>;
}

/** Nothing is known of how often a model is right. */
const CONFIDENCE = 0.5;

const REASONS: Record<number, string> = {
  1: 'This reads as a verdict with no evidence.',
  2: 'This reads as a future outcome, stated as certain.',
  3: 'This reads as a figure without the conditions that it holds under.',
  4: 'This reads as data with no source or method.',
  5: 'This seems to conflict with another figure in its section.',
  6: 'This reads as a cause that is not shown.',
  7: 'This reads as a plan, told as if it were done.',
  8: 'This seems to have a wrong date, or to lack one.',
  9: 'This reads as a checkable claim with no source.',
};

/** What a model finds beyond the rules. With its rule turned off for this document, nothing is sent. */
export async function modelFindings(source: Source, context: Context, reader: Reader): Promise<PlacedFinding[]> {
  if (levelOf(MODEL_FINDING, context.settings) === 'off') return [];
  const cgd = isCgd(source) ? readCgd(source.text) : undefined;
  const reading = readProse(source, cgd, context);
  const keys = passageKeys(reading.document);
  const isHandled = handledTest(reading, cgd, context.settings);
  return (await reader.answer(questionsOf(reading.document))).flatMap(({ sentence, point }) => {
    const table = sentence.block.cell?.table;
    if (isHandled(sentence) || (table && isHandled(table))) return [];
    return passagesOf([sentence], point).map((passage) => ({
      key: keys.get(passage) ?? '',
      point,
      reason: REASONS[point] ?? '',
      model: reader.model,
    }));
  });
}

/** A passage has one finding, and a model does not raise again what a rule, the author or a reviewer has dealt with. */
function handledTest(reading: Reading, cgd: Cgd | undefined, settings: Settings): (passage: Passage) => boolean {
  const { flags, confirmed, silenced, document } = reading;
  const quiet = new Set(silenced.map(({ line, text }) => `${line} ${text}`));
  return (passage) =>
    flags.has(passage) ||
    confirmed.has(passage) ||
    isMarked(passage) ||
    isExempt(passage, cgd, settings) ||
    quiet.has(`${document.lines.lineOf(passage.range.start)} ${claimTextOf(passage)}`);
}

export function modelCheck(findings: readonly PlacedFinding[]): FurtherCheck {
  return {
    codes: [MODEL_FINDING],
    run: ({ document }) =>
      [...byPassage(document, findings)].map(([{ range }, { point, reason, model }]) => ({
        ...toFinding({ info: { ...MODEL_FINDING, point }, range, message: reason }, document.text, document.lines),
        confidence: CONFIDENCE,
        origin: model,
      })),
  };
}
