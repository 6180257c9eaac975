import type { Reading } from '../reading.js';
import { wordSet, type Match, type Wording } from '../wording.js';
import type { Verdict } from './model.js';

/** Boasts so common that they are half description. */
const STOCK_BOAST = /^(?:production|battle|future|state)/;
const SCOPES = wordSet('in for under on against');
const EVERY = wordSet('all every any');
const DENIALS = wordSet('no zero eliminate eliminates eliminated');
/** "No known bugs" is careful, and "no, an error" denies nothing. */
const SOFTENERS = wordSet('known , cause causes a an the');
/** "No error handling", "no error is thrown": behaviour. */
const AFTER_BEHAVIOUR = /^(?:handling|message|code|is|was|were|occur)/;
const POSSESSING = wordSet(
  "is are there's has have contain contains carries pose poses guarantee guarantees ensure ensures",
);
const CLAUSE_ENDS = new Set(['.', 'and', '']);
/** These also name a plain state: "the list is private". */
const STATES = wordSet('correct private stable');

/** "There are no security holes." "It is completely safe." */
export function perfection({ wording }: Reading): Verdict | undefined {
  return flawless(wording) ?? soundEverywhere(wording) ?? utterlySound(wording) ?? faultless(wording) ?? sound(wording);
}

function flawless(wording: Wording): Verdict | undefined {
  const cue = wording.find('flawless');
  if (!cue || wording.has('negation', cue.from - 3, cue.from)) return undefined;
  if (!STOCK_BOAST.test(wording.word(cue.from))) return { cue, start: 0.84 };
  return { cue, start: wording.hasAny(['copula', 'achieved'], cue.from - 3, cue.from) ? 0.72 : 0.58 };
}

/** "It is safe in all cases." */
function soundEverywhere(wording: Wording): Verdict | undefined {
  const cue = wording
    .all('sound')
    .find(
      ({ from, to }) => wording.has('copula', from - 2, from) && wording.is(SCOPES, to) && wording.is(EVERY, to + 1),
    );
  return cue && { cue, start: 0.8 };
}

function utterlySound(wording: Wording): Verdict | undefined {
  const degree = wording.all('utterly').find(({ to }) => wording.at('sound', to));
  if (!degree || wording.has('negation', 0, degree.from)) return undefined;
  return { cue: wording.span(degree.from, degree.to + 1), start: wording.has('copula', 0, degree.from) ? 0.8 : 0.64 };
}

/** "Zero downtime." "It has no side effects." */
function faultless(wording: Wording): Verdict | undefined {
  for (const defect of wording.all('defect')) {
    const denial = denialOf(wording, defect);
    if (denial === undefined) continue;
    const start = wording.is(POSSESSING, denial - 1) ? 0.82 : wording.word(denial) === 'no' ? 0.52 : 0.74;
    return { cue: wording.span(denial, defect.to), start };
  }
  return undefined;
}

function denialOf(wording: Wording, { from, to }: Match): number | undefined {
  if (wording.holds(SOFTENERS, from - 3, from) || AFTER_BEHAVIOUR.test(wording.word(to))) return undefined;
  // "No errors in the log" reports one sighting.
  if (wording.word(from).startsWith('error') && wording.word(to) === 'in') return undefined;
  return wording.indexOf(DENIALS, from - 3, from);
}

/** "The method is safe." */
function sound(wording: Wording): Verdict | undefined {
  const cue = wording
    .all('sound')
    .find(({ from, to }) => wording.at('copula', from - 1) && wording.is(CLAUSE_ENDS, to));
  if (!cue || wording.hasAny(['negation', 'pastAuxiliary']) || wording.is(STATES, cue.from)) return undefined;
  return { cue, start: 0.62 };
}

/** "This solves fraud." */
export function finality({ wording, genre }: Reading): Verdict | undefined {
  const cue = wording.find('settled');
  if (!cue || genre.technical || genre.procedural || wording.has('negation', 0, cue.from)) return undefined;
  const takesObject = wording.isAny(['determiner', 'sound'], cue.to) || wording.word(cue.to) === 'that';
  return wording.word(cue.from) === 'guarantees' && !takesObject ? undefined : { cue, start: 0.6 };
}
