import type { Range } from '../../document/range.js';
import type { Plans } from '../context/plans.js';
import type { Reading } from '../reading.js';
import { rangeOfMatch } from '../wording.js';
import { assertion, weigh, type Assertion } from './model.js';

const ABILITY =
  /\b(?:supports|handles|provides|offers|includes|works|runs|integrates|encrypts|syncs|(?:is|are) (?:now |fully |already )?(?:available|supported|enabled|encrypted|implemented|live|complete))\b/i;
const IN_SERVICE =
  /\b(?:(?:is|are) (?:now |already )?(?:live|deployed|in production|used by)|already (?:supports|handles|serves|runs)|(?:have|has|'ve) (?:\w+ed|built) (?:all|every|over|more than))\b/i;
const EFFORTLESS =
  /\b(?:(?:seamlessly|intelligently|instantly|effortlessly|automatically) \w{3,20}s|in real[- ]time)\b/i;
/** The background of a proposal describes what exists already. */
const BACKGROUND = /\b(?:background|context|problem|motivation|current|today|existing|prior)/i;

/** A capability or an achievement, told as fact, of something that the document shows to be a plan. */
export function unbuiltClaims(reading: Reading, others: readonly Assertion[], plans: () => Plans): Assertion[] {
  const { wording, sentence } = reading;
  if (wording.hasAny(['certainFuture', 'unbuilt']) || sentence.block.item?.checked !== undefined) return [];
  const result = others.find((other) => isResult(reading, other));
  const cue = result ?? capabilityIn(reading);
  if (!cue || isAboutOtherThings(reading)) return [];

  const task = plans().about(sentence);
  const unbuilt = task ?? (BACKGROUND.test(sentence.block.section.title) ? undefined : plans().around(sentence));
  if (!unbuilt) return [];
  if (result) {
    // A little surer than the same figure under another point, so that this one is reported.
    const confidence = weigh(result.confidence + 0.03, [wording.has('achieved'), 0.05]);
    return assertion('unbuilt', result, confidence, { value: result.value, unbuilt });
  }
  if (unbuilt.until !== undefined) return [];
  if (task) return reading.isUnder('referenceTopic') ? [] : assertion('unbuilt', cue, 0.66, { unbuilt });
  return assertion('unbuilt', cue, IN_SERVICE.test(sentence.prose) ? 0.8 : isSalesTalk(reading, cue) ? 0.64 : 0, {
    unbuilt,
  });
}

/** A rank or a prize in a proposal is as often someone else's; a certificate is the product's own. */
function isResult({ wording }: Reading, { type }: Assertion): boolean {
  return type === 'measurement' || type === 'scaling' || (type === 'standing' && wording.has('credential'));
}

function capabilityIn({ wording, genre }: Reading): Range | undefined {
  if (genre.manual) return undefined;
  const achieved = wording.find('achieved');
  // "Completed" as a label or in brackets is a status, and no statement.
  const isStatement = achieved && achieved.from > 0 && wording.word(achieved.from - 1) !== '(';
  return isStatement ? achieved : (rangeOfMatch(ABILITY, wording.prose) ?? rangeOfMatch(EFFORTLESS, wording.prose));
}

/** A capability with a count or a flourish, where design prose would say how it works. */
function isSalesTalk({ wording, quantities, sentence, inArgument, inPlan }: Reading, cue: Range): boolean {
  if (!inArgument || inPlan || !sentence.prose.endsWith('.')) return false;
  const counts = quantities.some(
    ({ kind, high, start }) => kind === 'count' && high >= 10 && start > cue.start && start < cue.end + 12,
  );
  return counts || EFFORTLESS.test(wording.prose);
}

function isAboutOtherThings(reading: Reading): boolean {
  return reading.wording.hasAny(['rival', 'established', 'negation', 'condition']) || reading.isUnder('rivalTopic');
}
