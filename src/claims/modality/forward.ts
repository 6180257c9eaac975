import {
  after,
  all,
  DETERMINERS,
  either,
  followedBy,
  follower,
  followsBe,
  inCompanyOf,
  inNounPhrase,
  not,
  opensClause,
  precededBy,
} from './grammar.js';
import type { ForwardType } from './model.js';
import type { Test, Wording } from './phrases.js';
import { grantsPermission, isPastAbility, isModalMay, isModalWill, precedesOutcome } from './senses.js';

export interface ForwardWording extends Wording {
  type: ForwardType;
}

const PERIODS = 'year|years|quarter|quarters|month|months|week|weeks|decade|decades|period|periods';
const MONTHS = 'january|february|march|april|may|june|july|august|september|october|november|december';

const looksBack = precededBy('as than previously earlier originally initially', 2);
/** "Above the forecast" reports what has happened. */
const comparesWithForecast = precededBy('than above below line exceeded beat missed', 4);
const aboutThePast: Test = (place) => follower(place) === 'have' || after(place, 2) === 'have';
const precedesVerb: Test = (place) => !DETERMINERS.has(after(place)) && /^[a-z]/.test(after(place));
const precedesYear: Test = (place) => /^(?:fy)?20\d\d$/.test(after(place));

/** "By 2019 we had ten shops" is history, whatever today's date is. */
const inPastTense = inCompanyOf('was were had did grew rose fell reached became');

const ECONOMY = `economy economies economic inflation inflationary deflation growth gdp recession recovery monetary
  fiscal financial wage wages demand consumption investment investments spending trade employment unemployment labour
  labor lending liquidity bank banks banking currency market markets sector industry firms households reform reforms
  committee`;
const BUSINESS = `price prices credit revenue revenues sales profit profits margin margins earnings costs churn
  retention adoption customers competitors funding business businesses policy policies rate rates`;

/** Said of a market or a business, "may" and "risks" look ahead. Said of a function, they describe it. */
const aboutEconomy = inCompanyOf(ECONOMY);
const aboutBusiness = inCompanyOf(`${ECONOMY} ${BUSINESS}`);
const foreseesChange = either(precedesOutcome, aboutBusiness);

const CERTAIN: ForwardWording[] = [
  { type: 'certain', phrases: 'will', when: isModalWill },
  { type: 'certain', phrases: "won't|we'll|it'll|they'll|you'll|i'll|that'll|there'll|he'll|she'll|gonna" },
  { type: 'certain', phrases: 'going|about|bound|sure|certain|guaranteed to', when: all(followsBe, precedesVerb) },
  { type: 'certain', phrases: 'poised|destined|slated to|for, on track|course|pace to|for' },
  {
    type: 'certain',
    phrases: 'set to',
    when: either(precedesOutcome, followedBy('become hit launch expand overtake surpass')),
  },
];

const DATE: ForwardWording[] = [
  { type: 'date', phrases: 'by', when: all(precedesYear, not(inPastTense)) },
  {
    type: 'date',
    phrases: `by ${MONTHS}|q1|q2|q3|q4|year-end|eoy, by|before the end of, by end of, rest|remainder of the|this year,
 by year|month 1|2|3|4|5|6|12|18|24`,
    when: not(inPastTense),
  },
  { type: 'date', phrases: 'next|coming|upcoming|forthcoming', when: followedBy(PERIODS.replaceAll('|', ' '), 4) },
  { type: 'date', phrases: `${PERIODS} ahead, ${PERIODS} to come, ${PERIODS} from now, later this year|quarter|month` },
];

const EXPECTATION: ForwardWording[] = [
  {
    type: 'expectation',
    phrases: 'expected|projected|predicted|forecast|forecasted|anticipated|envisaged|foreseen to|that|at',
    when: all(not(looksBack), not(aboutThePast)),
  },
  {
    type: 'expectation',
    phrases: 'expected|projected|forecast|forecasted|anticipated|envisaged|foreseen|predicted',
    when: all(either(followsBe, opensClause), not(looksBack), not(aboutThePast)),
  },
  { type: 'expectation', phrases: 'expect|expects|expecting|anticipate|anticipates|anticipating|foresee|foresees' },
  { type: 'expectation', phrases: 'project|predict|forecast|envisage|envision', when: precededBy('we i analysts') },
  {
    type: 'expectation',
    phrases: 'projects|predicts|forecasts|envisages',
    when: precededBy('bank company firm management staff report it'),
  },
  { type: 'expectation', phrases: 'expected|projected|anticipated', when: all(not(inNounPhrase), not(looksBack)) },
  {
    type: 'expectation',
    phrases: 'likely|unlikely to',
    when: all(not(aboutThePast), not(precededBy('more less times'))),
  },
  { type: 'expectation', phrases: 'estimated to', when: followedBy('reach grow rise fall increase decline', 1) },
  { type: 'expectation', phrases: 'should', when: precedesOutcome },
];

const INTENTION: ForwardWording[] = [
  {
    type: 'intention',
    phrases: `plan|plans|planning|intend|intends|aim|aims|aiming|hope|hopes|hoping|scheduled|committed|commitment to,
      stand~ ready, goal|aim|objective|ambition|intention is to`,
  },
  { type: 'intention', phrases: 'prepared|ready to', when: followsBe },
];

const POSSIBILITY: ForwardWording[] = [
  {
    type: 'possibility',
    phrases: 'may',
    when: all(isModalMay, not(grantsPermission), not(aboutThePast), foreseesChange),
  },
  { type: 'possibility', phrases: 'might|could', when: all(not(isPastAbility), not(aboutThePast), foreseesChange) },
  { type: 'possibility', phrases: 'would', when: all(not(aboutThePast), not(followedBy('like rather'))) },
  { type: 'possibility', phrases: 'possibility|possible|likelihood|unlikely|scenario|scenarios', when: aboutEconomy },
];

const OUTLOOK: ForwardWording[] = [
  {
    type: 'outlook',
    phrases: `going|moving|looking forward|ahead, in the future, in future, foreseeable future, near future,
      forecast|projection|policy horizon, upside|downside risk|risks, over|in the medium|near|long|longer term|run`,
  },
  {
    type: 'outlook',
    phrases: `outlook|forecast|forecasts|projection|projections|prospect|prospects|future|expectation|expectations,
      risks|uncertain, risk that|of, medium-term|near-term, medium|near term, to continue`,
    when: all(aboutBusiness, not(comparesWithForecast)),
  },
  { type: 'outlook', phrases: 'uncertainty|uncertainties|headwinds|tailwinds, remain~ to be seen', when: aboutEconomy },
  {
    type: 'outlook',
    phrases:
      'point|points|pointing to|towards, threaten|threatens, room|scope for, the potential for, leading indicators',
    when: aboutEconomy,
  },
  // What policy ought to do next.
  {
    type: 'outlook',
    phrases: 'should, vote|votes|voted for|to',
    when: all(not(aboutThePast), not(precededBy('you')), aboutBusiness),
  },
  {
    type: 'outlook',
    phrases:
      'must|shall, need|needs|important|appropriate to, the need for, necessary|needed|monitor|monitoring|vigilant|vigilance',
    when: all(not(aboutThePast), not(precededBy('you')), aboutEconomy),
  },
];

export const FORWARD_CUES: readonly ForwardWording[] = [
  ...CERTAIN,
  ...DATE,
  ...EXPECTATION,
  ...INTENTION,
  ...POSSIBILITY,
  ...OUTLOOK,
];
