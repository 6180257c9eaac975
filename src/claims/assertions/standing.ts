import type { Range } from '../../document/range.js';
import type { Reading } from '../reading.js';
import { wordSet } from '../wording.js';
import { isAboutRivals } from './figures.js';
import { assertion, weigh, type Assertion } from './model.js';

const BEFORE_RANK = wordSet("the a world's our its europe's america's uk's country's nation's");
const AFTER_FIRST = wordSet(
  'step time thing part phase version release of two three few line item argument year month week day one is was in to',
);
const NAMED_LACK =
  /^(\p{Lu}[\w.]+(?: \p{Lu}\w+)?) (?:still )?(?:lacks|has no|(?:does not|doesn't) (?:support|offer|have|provide))\b/u;
const NOT_NAMES = wordSet('it this that he she there each one everyone nobody');
const WINS = wordSet('won wins winner awarded received holds granted earned');

/** A rank, a first, an award or a certificate: facts that others hold on record. */
export function standings(reading: Reading): Assertion[] {
  const found = [certificate, rank, primacy, accolade].map((find) => find(reading)).filter((one) => one !== undefined);
  const { wording, genre } = reading;
  return found.flatMap(([cue, start]) =>
    assertion(
      'standing',
      cue,
      weigh(
        start,
        [wording.has('everywhere'), 0.08],
        [reading.inManual, -0.25],
        [genre.technical, -0.05],
        [genre.procedural, -0.1],
        [wording.hasAny(['condition', 'illustration']), -0.2],
        [wording.has('negation', 0, wording.indexAt(cue.start)), -0.3],
        [reading.isUnder('planTopic') || reading.isUnder('taskTopic'), -0.3],
      ),
    ),
  );
}

type Found = [cue: Range, confidence: number] | undefined;

function certificate({ wording }: Reading): Found {
  for (const scheme of wording.all('credential')) {
    const status = wording.find('certified', scheme.from - 3, scheme.to + 5);
    if (!status) continue;
    const cue = { start: Math.min(scheme.start, status.start), end: Math.max(scheme.end, status.end) };
    return [cue, wording.word(status.from) === 'certification' ? 0.52 : 0.85];
  }
  const joined = wording.tokens.find(({ word }) =>
    /^(?:soc2?|iso|hipaa|gdpr|pci|fda|fedramp|ce)-(?:certified|compliant|approved|cleared)$/.test(word),
  );
  return joined && [joined, 0.85];
}

function rank({ wording, shape }: Reading): Found {
  const acclaim = wording.find('acclaim');
  if (acclaim) return [acclaim, 0.8];
  for (const cue of wording.all('foremost')) {
    const isNumbered = /^(?:#|no|number)$/.test(wording.word(cue.from));
    if (
      isNumbered
        ? !/^(?:the|ranked|rated|are|is|we're|ranks)$/.test(wording.word(cue.from - 1))
        : !BEFORE_RANK.has(wording.word(cue.from - 1)) && cue.from !== shape.body
    )
      continue;
    if (wording.word(cue.to) === 'to') continue;
    const ofBody = wording.hasAny(['offering', 'group', 'world'], cue.to, cue.to + 5) || wording.has('everywhere');
    return [
      cue,
      isNumbered || ofBody
        ? wording.has('copula', 0, cue.from)
          ? 0.82
          : 0.72
        : wording.word(cue.to) === 'cause'
          ? 0.8
          : 0.45,
    ];
  }
  return undefined;
}

/** "The first platform that…", "the only tool with…". */
function primacy({ wording, shape }: Reading): Found {
  const at = wording.tokens.findIndex(({ word }) => word === 'first' || word === 'only');
  const cue = wording.tokens[at];
  if (!cue || AFTER_FIRST.has(wording.word(at + 1))) return undefined;
  const hasArticle = wording.word(at - 1) === 'the';
  if (!hasArticle && at !== shape.body) return undefined;
  const kind = wording.find('offering', at + 1, at + 10);
  const isPredicate =
    wording.has('copula', at - 2, at) ||
    /^(?:represents|created|built|launched|introduces|becomes|offers)$/.test(wording.word(at - 2));
  if (!kind)
    return hasArticle && /\bin the (?:world|industry|country)|on the market/.test(wording.prose)
      ? [cue, 0.72]
      : undefined;
  const singlesOut = /^(?:that|to|with|which|in|for|built|offering|\w+ing)$/.test(wording.word(kind.to));
  const range = { start: cue.start, end: kind.end };
  if (isPredicate) return [range, singlesOut ? 0.86 : 0.72];
  return singlesOut && kind.form === 'plain' && kind.from < at + 5 ? [range, 0.66] : undefined;
}

function accolade({ wording }: Reading): Found {
  const prize = wording
    .all('accolade')
    .find(({ from }) => wording.tokens.slice(Math.max(0, from - 8), from).some(({ word }) => WINS.has(word)));
  if (prize) return [prize, 0.82];
  const named =
    /\b(?:ranked|rated|voted|named) (?:as )?(?:the |a |among )?(?:best|top|first|number|no\.|#|leader)/i.exec(
      wording.prose,
    );
  return named ? [{ start: named.index, end: named.index + named[0].length }, 0.84] : undefined;
}

/** What rivals do or lack. */
export function rivalClaims(reading: Reading): Assertion[] {
  const { wording, genre, shape, sentence } = reading;
  const adjust = (start: number): number =>
    weigh(
      start,
      [reading.inManual, -0.3],
      [genre.technical, -0.08],
      [genre.procedural, -0.15],
      [wording.has('condition'), -0.2],
    );
  const external = { external: true };

  const nobody = wording.find('nobody');
  if (nobody) {
    if (
      wording.word(nobody.to - 1) === 'other' &&
      wording.has('auxiliary', 0, nobody.from) &&
      !wording.has('offering', nobody.to, nobody.to + 4)
    )
      return [];
    const ofRivals = wording.has('rival') || wording.has('offering', nobody.to, nobody.to + 4);
    return assertion(
      'rival',
      nobody,
      adjust(
        ofRivals
          ? 0.9
          : genre.worldly || reading.isUnder('marketTopic') || wording.word(nobody.to - 1) === 'else'
            ? 0.76
            : 0.56,
      ),
      external,
    );
  }
  const faulted = wording.hasAny(['shortcoming', 'negation'], shape.body);
  const unlike = /\b[Uu]nlike (?:\p{Lu}[\w.-]+|our\b|(?:most|other|existing|traditional) )|\b[Ww]hile others\b/u.exec(
    sentence.prose,
  );
  if (unlike) {
    const cue = { start: unlike.index, end: unlike.index + unlike[0].trimEnd().length };
    return assertion('rival', cue, adjust(wording.has('we') ? 0.8 : genre.worldly ? 0.62 : 0), external);
  }
  const lacking = NAMED_LACK.exec(sentence.prose);
  if (lacking && isOthersName(reading, lacking[1] ?? ''))
    return assertion('rival', { start: 0, end: lacking[0].length }, adjust(0.62), external);
  const others = wording.has('certainFuture') ? undefined : otherMakers(reading);
  if (others)
    return assertion(
      'rival',
      others.cue,
      adjust(others.named ? (faulted ? 0.85 : 0.7) : faulted ? 0.74 : 0.5),
      external,
    );
  if (
    genre.manual ||
    sentence.block.kind === 'heading' ||
    sentence.prose.endsWith(':') ||
    !isAboutRivals(reading) ||
    wording.has('rival')
  )
    return [];
  const isWeakness = reading.isUnder('weaknessTopic');
  const whole = { start: wording.tokens[shape.body]?.start ?? 0, end: sentence.prose.length };
  const isRanked = wording.hasAny(['beat', 'best', 'foremost']);
  return assertion('rival', whole, adjust(faulted ? (isWeakness ? 0.8 : 0.7) : isWeakness || isRanked ? 0.68 : 0));
}

/** A capitalised subject that is no ordinary word of ours, and not what the document is about. */
function isOthersName({ wording, surroundings }: Reading, name: string): boolean {
  if (
    NOT_NAMES.has(wording.word(0)) ||
    wording.hasAny(['determiner', 'software', 'metric', 'outcome', 'world', 'group'], 0, 1)
  )
    return false;
  const isAboutProduct = name.includes(' ') || wording.hasAny(['offering', 'software'], 2);
  return isAboutProduct && !surroundings.document.sections[1]?.title.includes(name);
}

/** "Competitors", "existing tools" and the like, as the subject of a clause. */
function otherMakers(reading: Reading): { cue: Range; named: boolean } | undefined {
  const { wording, shape } = reading;
  const opensClause = (from: number): boolean =>
    from <= shape.body ||
    /^(?:,|\(|;|—|but|yet|while|whereas|unlike|our|most|all|every|their|because|and)$/.test(wording.word(from - 1));
  const goesOn = (to: number): boolean => wording.tokens.length > to + 1 && wording.word(to) !== ':';
  const rival = wording
    .all('rival')
    .find(
      ({ from, to, form }) =>
        opensClause(from) &&
        goesOn(to) &&
        (wording.word(to - 1).endsWith('s') || wording.has('auxiliary', to, to + 2) || form === 's'),
    );
  if (rival) return { cue: rival, named: true };
  for (const adjective of wording.all('established')) {
    const noun = wording.find('offering', adjective.to, adjective.to + 3);
    if (noun?.form === 's' && opensClause(adjective.from) && goesOn(noun.to))
      return { cue: { start: adjective.start, end: noun.end }, named: false };
  }
  return undefined;
}
