import { singular, wordSet } from './words.js';

const SYNONYMS = new Map(
  Object.entries({
    employee: 'staff headcount fte workforce employ',
    customer: 'client',
    revenue: 'turnover',
    price: 'priced pricing',
    growth: 'grew grow growing grown',
    maximum: 'max',
    minimum: 'min',
    average: 'avg mean averaged',
    year: 'annual annually yearly',
    month: 'monthly',
    participant: 'respondent participated',
    keep: 'kept',
  }).flatMap(([term, others]) => [...wordSet(others)].map((other) => [other, term] as const)),
);

/** One form for a word's spellings and inflections. It need not be a word itself. */
export function stem(word: string): string {
  const base = singular(word);
  const term = SYNONYMS.get(base) ?? base;
  return term.length > 4 ? term.replace(/iz(?=e|ing|ation)/, 'is').replace(/(?<=...)(?:ing|ed|e)$/, '') : term;
}

export const stems = (list: string): ReadonlySet<string> => new Set([...wordSet(list)].map(stem));

/** Words that join a thing to its value, or dress it up, and say nothing of which thing it is. */
export const LIGHT_TERMS = stems(`
  total overall current reach hit stand stood came come sit sat value worth amount number count size figure equal remain report record generate post close end
  take took get got make made use serve offer provide include support deliver achieve show shown see saw bring brought run ran set give contain consist strong
  solid healthy impressive key main major entire whole full combined company team business got measure say said note mention approx approximately actual rate
  format same chief core pts requires need level metric result detail description status work one earn finish book last`);

/** They count when two figures share them, and are not missed when only one has them. */
export const OPTIONAL_TERMS = stems(
  'price plan tier fee charge score market time month year round maximum minimum limit investment funding',
);

/** Words of headings and lead-ins that name a part of a document, not a subject of its own. */
export const OUTLINE_TERMS = stems(`
  summary executive overview introduction intro abstract background context conclusion highlight takeaway finding tl dr tldr glance recap appendix detail analysis
  discussion review report update note about section body fact faq financial finance performance traction price customer user revenue sale growth market opportunity
  problem solution product team people employee operation model economics unit budget cost funding fund investment ask method methodology motivation rationale
  specification proposal decision consequence positive negative requirement functional non feature benefit advantage why what how we strategy plan pitch deck
  investor board memo brief data statistic number kpi progress outcome impact scope description technical architecture design implementation general information
  closing final thought next step state quarterly year month letter document draft simple breakdown table profile hiring support success marketing snapshot`);

/** A part that repeats what the other parts say. */
export const SUMMARY_TITLE =
  /\b(?:summary|overview|introduction|abstract|conclusions?|highlights|takeaways|tl;?dr|at a glance|recap|key (?:metrics|facts|figures|numbers|findings))\b/i;

/** Figures that differ in one of these respects are about different things. */
export const ASPECTS = new Map(
  Object.entries({
    planned:
      'target goal aim objective expect expected projected projection forecast will would could hope anticipate outlook roadmap future next eventually potential proposed milestone planned',
    former:
      'previous previously prior formerly originally original initially initial old ago baseline before earlier legacy last started began',
    later: 'after then later afterwards revised',
    change:
      'added add adding lost lose gained new additional another extra more fewer remaining other churned hired hire signed onboarded',
    average: 'average avg mean median typical',
    peak: 'peak highest largest',
    lowest: 'lowest smallest',
    best: 'optimistic aggressive bull upside best',
    worst: 'pessimistic conservative bear downside worst',
    gross: 'gross',
    net: 'net',
    without: 'without excluding except',
    part: 'top first only',
  }).flatMap(([aspect, words]) => [...wordSet(words)].map((word) => [word, aspect] as const)),
);

/** A figure that is only supposed states nothing. */
export const ILLUSTRATION =
  /\b(?:suppose|imagine|for (?:example|instance)|e\.g|examples?(?=[:,]| \d| of| is)|let's say)\b|\?$/i;
export const CONDITION = /\b(?:if|unless|whether|when|once)\b/i;

/** The text itself says why two figures differ. */
export const EXPLANATION =
  /\b(?:restated|corrected|correction|revised (?:up|down|from|to)|differs?|difference|discrepanc\w+|due to rounding|(?:not|n't) (?:sum|add|total)|overlap\w*|multiple (?:answers|responses|choices|selections)|more than one|all that apply)\b/i;
