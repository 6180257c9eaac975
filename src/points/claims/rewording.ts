import { wordingOf } from '../../claims/wording.js';
import type { Sentence } from '../../document/model.js';
import type { Range } from '../../document/range.js';

const MAX_LENGTH = 160;
/** A short noun phrase, perhaps after "By 2030,". With "and" or "of" in it, its last noun does not give its number. */
const SIMPLE_SUBJECT =
  /^(?:[^,]{1,30}, )?(?!.*\b(?:and|or|of|in|for|from|with|that|to|on|at|per)\b)(?:[\w'-]+ ){1,4}$/i;
const PLURALS = /^(?:people|children|women|men)$|[^su]s$/;

/** The sentence with "will" turned into "is projected to", where the number of its subject is certain. */
export function asProjection({ text, prose }: Sentence, cue: Range): string | undefined {
  const subject = prose.slice(0, cue.start);
  if (text.length > MAX_LENGTH || prose.slice(cue.start, cue.end) !== 'will' || !SIMPLE_SUBJECT.test(subject))
    return undefined;
  if (/^ (?:not|never)\b|\bwill\b/.test(prose.slice(cue.end))) return undefined;
  const wording = wordingOf(subject);
  const last = wording.tokens.length - 1;
  const noun = wording.word(last);
  const isKnown =
    /^(?:this|it)$/.test(noun) ||
    (['metric', 'outcome', 'group', 'world', 'offering'] as const).some((list) =>
      wording.all(list).some(({ to }) => to === last + 1),
    );
  if (!isKnown || /(?:ics|diabetes|staff)$/.test(noun)) return undefined;
  const verb = noun !== 'this' && PLURALS.test(noun) ? 'are' : 'is';
  return `${text.slice(0, cue.start)}${verb} projected to${text.slice(cue.end)}`;
}
