import type { DateMention } from '../../../claims/dates/index.js';
import type { Sentence } from '../../../document/model.js';

const FUTURE =
  /\b(?:will|won't|(?:is|are) (?:going|set|due|scheduled|planned|expected|projected|forecast|slated|on track) (?:to|for|in|on|by)|(?:plans?|expects?|aims?|intends?) to(?<!^plan to)|upcoming|coming (?:in|on)|^(?:scheduled|planned)(?: \w+)? for)\b|'ll\b/i;
const PAST_VERBS =
  'launched|shipped|released|reached|grew|rose|fell|signed|closed|opened|started|began|ended|completed|finished|achieved|raised|hired|joined|acquired|won|sold|founded|published|announced|delivered|migrated|went|took|held|met|became|ran|saw|made|passed|increased|decreased|dropped|doubled|recorded|reported|generated|earned|moved|approved|deployed|conducted|happened|occurred|totall?ed|added|lost|spent';
/** With a subject before it, so that "completed by June" in a plan is no past tense. */
const PAST = new RegExp(
  `\\b(?:was|were|had)\\b|(?<=[\\w,] )(?<!\\b(?:be|is|are|been|being|get|gets|when|once|and|or|the|a|to) )(?:${PAST_VERBS})\\b(?! by)|\\b(?:[Ww]e|I|[Tt]hey) [a-z]{3,15}(?<!e)ed\\b`,
);
const UNREAL =
  /\b(?:if|would|could|should|must|may|might|when|once|unless|imagine|suppose|example|e\.g|assum\w+|said|wrote|announced that|predicted)\b|["?]/i;
const PLANNED =
  /\b(?:will|plann\w+|plans? to|scheduled|expect\w*|project\w*ed|forecast\w*|target\w*|goals?|due|deadline|postponed|delayed|pushed|extended|until|expir\w+|estimat\w+|set (?:for|to)|to (?:be|start|begin|launch|reach))\b/i;
/** Words that make a date the time of the verb, and not a part of a noun: "in 2027", not "the 2027 budget". */
const TIME_OF_VERB =
  /\b(?:in|on|by|during|before|until|starting|beginning|since|for|(?:end|start) of)(?: (?:the end of|early|late|mid|\w+day,?))?[ -]$/i;
const PUBLICATION =
  /^ (?:study|report|survey|paper|review|analysis|trial|poll)\b[^.;]{0,60}?\b(?<!be )(?:published|found|showed|reported|concluded|revealed)\b/;
const CLAUSE_BREAK =
  /[;:—]|, (?:and|but|which|so|while|after|as)\b|\b(?:but|which|that|because|although|and (?=will|we|it))\b/g;

/** The tense of the clause that a date gives the time of. */
export function tenseAt({ prose, block }: Sentence, date: DateMention): 'past' | 'future' | undefined {
  const lead = prose.slice(Math.max(0, date.start - 200), date.start);
  const tail = prose.slice(date.end, date.end + 200);
  // "A 2027 study found" has been published.
  if (PUBLICATION.test(tail) && !block.quoted && !UNREAL.test(lead)) return 'past';
  const preposition =
    TIME_OF_VERB.exec(lead)?.[0].toLowerCase() ??
    (tail.startsWith(' will ') && /(?:^|and )$/.test(lead) ? 'in' : undefined) ??
    (/\($/.test(lead) && tail.startsWith(')') ? 'on' : undefined);
  if (!preposition || block.quoted || UNREAL.test((lead + tail).replace(/\bMay\b/g, ''))) return undefined;
  const clause = `${lead.split(CLAUSE_BREAK).at(-1) ?? ''} ${tail.split(CLAUSE_BREAK)[0] ?? ''}`;
  const isPast = PAST.test(clause);
  const future = FUTURE.exec(clause);
  if (future) {
    const isOfNoun =
      /\b(?:from|created|made|built|released|published|written|signed|data|results|report|than|levels?) (?:\w+ )?$/i.test(
        lead.slice(-30),
      );
    const isOpenEnded = preposition.startsWith('since') || (preposition.startsWith('for') && !/ for$/i.test(future[0]));
    return isOpenEnded || isOfNoun || /\b(?:was|were|had)\b/.test(clause) ? undefined : 'future';
  }
  return isPast && !PLANNED.test(lead + tail) && /^(?:in|on|during|since|end of|start of)\b/.test(preposition)
    ? 'past'
    : undefined;
}
