import { all, either, followedBy, followsBe, inNounPhrase, not, opensClause, precededBy } from './grammar.js';
import type { HedgeType } from './model.js';
import type { Wording } from './phrases.js';
import { grantsPermission, isPastAbility, isModalMay, precedesOutcome } from './senses.js';

/**
 * How far a hedge reaches: over the noun phrase that it opens, over what follows it in its clause, over its whole
 * clause, or also over the statements that it introduces ("we think that A and B").
 */
export type Reach = 'phrase' | 'onward' | 'clause' | 'statements';

export interface HedgeWording extends Wording {
  type: HedgeType;
  reach: Reach;
}

const saidOfOurselves = precededBy("i we i'd we'd i'm we're team authors", 3);
const looksBack = precededBy('as than');
const saidOfEvidence = precededBy(
  `result results data finding findings study studies evidence observation observations analysis analyses experiments
  research tests benchmarks survey surveys measurements this these together`,
  4,
);
/** "Are more likely to smoke" compares two rates. */
const comparesRates = precededBy('more less times as equally least');
const precedesConjecture = followedBy(
  `role roles mechanism mechanisms cause causes explanation explanations reason reasons effect effects involvement link
  relationship interaction interactions function functions implication implications importance relevance target targets
  site sites benefit benefits impact savings upside contribution pathway pathways use tool application applications`,
  3,
);

const MODAL: HedgeWording[] = [
  { type: 'modal', reach: 'clause', phrases: 'may', when: all(isModalMay, not(grantsPermission)) },
  { type: 'modal', reach: 'clause', phrases: 'might', when: not(precededBy('the its their our military')) },
  { type: 'modal', reach: 'clause', phrases: 'could', when: not(isPastAbility) },
  { type: 'modal', reach: 'clause', phrases: 'should', when: precedesOutcome },
  { type: 'modal', reach: 'clause', phrases: 'has|have|had the potential to, ought to' },
];

const BELIEF: HedgeWording[] = [
  {
    type: 'belief',
    reach: 'statements',
    phrases: `believe|believes|believed, suspect|suspects|suspected that, hypothesize~|hypothesise~|speculate~,
      postulate~|conjecture~|presume~|surmise~|theorize~|theorise~|reckon~|posit~,
      in our|my view|opinion|judgement|judgment,
      our|my hypothesis|belief|guess|hunch|bet|thesis|sense is, our|my best guess, hypothesis|notion|idea|belief that,
      to our|my knowledge, best of our|my knowledge, as far as we|i know|can, imo|imho|afaik, propose~ that,
      support~ the|a|this|our hypothesis|notion|idea|model|view`,
  },
  {
    type: 'belief',
    reach: 'statements',
    phrases: 'think|thought|feel|suspect|guess|argue|assume|assumed|imagine|reasoned',
    when: saidOfOurselves,
  },
  { type: 'belief', reach: 'clause', phrases: 'thought|proposed|assumed|suspected|supposed|said to' },
  { type: 'belief', reach: 'statements', phrases: 'thought|assumed|suspected|argued|hoped', when: followsBe },
  {
    type: 'belief',
    reach: 'clause',
    phrases: 'propose a|the',
    when: all(saidOfOurselves, followedBy('model mechanism role', 3)),
  },
  { type: 'belief', reach: 'phrase', phrases: 'putative|presumptive|hypothetical|speculative|purported|alleged' },
];

const EXPECTATION: HedgeWording[] = [
  {
    type: 'expectation',
    reach: 'clause',
    phrases: 'expected|projected|predicted|forecast|forecasted|anticipated|estimated|envisaged to|at',
    when: not(looksBack),
  },
  {
    type: 'expectation',
    reach: 'statements',
    phrases: 'expect~|anticipate~|predict~|estimate~|forecast~ that, projects|projected that',
  },
  {
    type: 'expectation',
    reach: 'statements',
    phrases: 'expect|expecting|anticipate|predict|project|estimate|forecast|foresee|envisage|envision',
    when: all(saidOfOurselves, not(inNounPhrase)),
  },
  {
    type: 'expectation',
    reach: 'statements',
    phrases: 'expect|expects|anticipate|anticipates|foresees|predict|predicts|forecasts|projects',
    when: precededBy('analysts economists management company bank board committee firm investors experts staff'),
  },
  {
    type: 'expectation',
    reach: 'clause',
    phrases: 'expected|projected|anticipated|forecast|forecasted',
    when: followsBe,
  },
  {
    type: 'expectation',
    reach: 'onward',
    phrases: 'expected|projected|anticipated|forecasted|estimated',
    when: opensClause,
  },
  {
    type: 'expectation',
    reach: 'onward',
    phrases: 'an estimated|expected|anticipated, a projected|forecast|forecasted',
  },
];

const INTENTION: HedgeWording[] = [
  {
    type: 'intention',
    reach: 'clause',
    phrases: `aim|aims|aiming|intend|intends|intending|hope|hopes|hoping|strive|strives|aspire|aspires|seek|seeks to,
      intended|meant to, aim|aims|aiming|hope|hoping for, hopefully,
      goal|aim|objective|ambition|intention|plan|hope is to`,
  },
  { type: 'intention', reach: 'clause', phrases: 'designed|planned|planning to', when: either(followsBe, opensClause) },
  {
    type: 'intention',
    reach: 'clause',
    phrases: 'plan|plans to',
    when: precededBy('i we they company team it', 2),
  },
  { type: 'intention', reach: 'statements', phrases: 'hope|hoping', when: saidOfOurselves },
  { type: 'intention', reach: 'clause', phrases: "we want to, we target, we're targeting, we are targeting" },
];

const LIKELIHOOD: HedgeWording[] = [
  { type: 'likelihood', reach: 'clause', phrases: 'likely', when: not(comparesRates) },
  {
    type: 'likelihood',
    reach: 'clause',
    phrases: `unlikely|probably|possibly|perhaps|maybe|presumably|potentially|conceivably|plausibly|arguably,
      tentatively, in theory|principle, theoretically|hypothetically, chances are, good chance, cannot|not be ruled|excluded,
      cannot|not exclude, cannot|not rule out`,
  },
  {
    type: 'likelihood',
    reach: 'statements',
    phrases: 'possible|probable|plausible|conceivable|possibility|chance that, possibility|possibilities',
  },
  { type: 'likelihood', reach: 'phrase', phrases: 'probable|plausible' },
  { type: 'likelihood', reach: 'phrase', phrases: 'possible|potential', when: precedesConjecture },
];

const EVIDENTIAL: HedgeWording[] = [
  {
    type: 'evidential',
    reach: 'statements',
    phrases: 'suggests|suggested, imply|implies|implied that, hint~ at|that, indicate|indicates|indicated that',
  },
  { type: 'evidential', reach: 'statements', phrases: 'suggest', when: not(opensClause) },
  { type: 'evidential', reach: 'onward', phrases: 'suggesting|suggestive|implying, indicating that, indicative of' },
  { type: 'evidential', reach: 'statements', phrases: 'indicate|indicates|imply|implies', when: saidOfEvidence },
  { type: 'evidential', reach: 'onward', phrases: 'indicating a|an|the', when: opensClause },
  {
    type: 'evidential',
    reach: 'clause',
    phrases: `seem~, appear~ to|that|not, looks like, apparently|seemingly|reportedly|allegedly|supposedly|anecdotally,
      purportedly|putatively, rumoured|rumored`,
  },
];

const CONDITIONAL: HedgeWording[] = [
  { type: 'conditional', reach: 'clause', phrases: "would|wouldn't", when: not(followedBy('like rather prefer')) },
  { type: 'conditional', reach: 'clause', phrases: 'assuming|supposing, on|under the assumption' },
];

const UNKNOWN: HedgeWording[] = [
  { type: 'unknown', reach: 'onward', phrases: 'determine~|investigate~|examine~|assess~|wonder~|ask~ if' },
  { type: 'unknown', reach: 'onward', phrases: 'whether', when: not(precededBy('regardless irrespective matter', 2)) },
  {
    type: 'unknown',
    reach: 'statements',
    phrases: `not clear|known|certain|sure, not yet clear|known, remain~ to be, open question, too early to,
      raise~ questions|doubts, raise~ the question`,
  },
  { type: 'unknown', reach: 'clause', phrases: 'unclear|unsure|unproven|unconfirmed|untested|unverified' },
  { type: 'unknown', reach: 'clause', phrases: 'unknown|uncertain', when: either(followsBe, precededBy('remain~', 2)) },
];

export const HEDGES: readonly HedgeWording[] = [
  ...MODAL,
  ...BELIEF,
  ...EXPECTATION,
  ...INTENTION,
  ...LIKELIHOOD,
  ...EVIDENTIAL,
  ...CONDITIONAL,
  ...UNKNOWN,
];
