import type { Plans } from '../context/plans.js';
import type { Reading } from '../reading.js';
import { assertion, weigh, type Assertion } from './model.js';

const ABILITY =
  /\b(?:supports|handles|provides|offers|includes|works|runs|integrates|encrypts|syncs|(?:is|are) (?:now |fully |already )?(?:available|supported|enabled|encrypted|implemented|live|complete))\b/i;

/** A capability or an achievement, told as fact, of something that the document shows to be a plan. */
export function unbuiltClaims(reading: Reading, others: readonly Assertion[], plans: () => Plans): Assertion[] {
  const { wording, sentence, genre } = reading;
  if (wording.hasAny(['certainFuture', 'unbuilt']) || sentence.block.item?.checked !== undefined) return [];
  const result = others.find(({ type }) => type === 'measurement' || type === 'scaling' || type === 'standing');
  const achieved = genre.manual ? undefined : wording.find('achieved');
  const ability = genre.manual ? null : ABILITY.exec(sentence.prose);
  const cue =
    result ??
    (achieved?.from === 0 || wording.word((achieved?.from ?? 0) - 1) === '(' ? undefined : achieved) ??
    (ability && { start: ability.index, end: ability.index + ability[0].length });
  if (!cue || wording.hasAny(['rival', 'established', 'negation', 'condition']) || reading.isUnder('rivalTopic'))
    return [];

  const task = plans().about(sentence);
  const unbuilt = task ?? plans().around(sentence);
  // The background of a proposal describes what exists already.
  if (
    !unbuilt ||
    (!task &&
      /\b(?:background|context|problem|motivation|current|today|existing|prior)/i.test(sentence.block.section.title))
  )
    return [];
  if (result) {
    const confidence = weigh(result.confidence, [true, 0.03], [achieved, 0.05]);
    return assertion('unbuilt', result, confidence, { value: result.value, unbuilt });
  }
  if (unbuilt.until !== undefined) return [];
  const isLive =
    /\b(?:(?:is|are) (?:now |already )?(?:live|deployed|in production|used by)|already (?:supports|handles|serves|runs)|(?:have|has|'ve) (?:\w+ed|built) (?:all|every|over|more than))\b/i.test(
      sentence.prose,
    );
  return assertion('unbuilt', cue, task && !reading.isUnder('referenceTopic') ? 0.66 : isLive ? 0.8 : 0, { unbuilt });
}
