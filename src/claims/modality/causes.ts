import { actsOnSomething, namesAgent } from './acting.js';
import {
  after,
  all,
  either,
  followedBy,
  followsBe,
  inNounPhrase,
  isNumber,
  not,
  opensClause,
  precededBy,
} from './grammar.js';
import type { CausalType } from './model.js';
import type { Test, Wording } from './phrases.js';

export interface CausalWording extends Wording {
  type: CausalType;
}

const precedesNumber: Test = (place) => isNumber(after(place));
const precedesComparative = followedBy(
  'more less easier harder faster slower cheaper better worse safer simpler healthier stronger possible',
  4,
);
const precedesChange = followedBy('improve~ reduce~ prevent~ achieve~ maintain~ success', 3);
const followsHave = precededBy('has have had having exert~ produce~ show~ shown provide~ offer~ confer~', 4);

const STRONG: CausalWording[] = [
  {
    type: 'strong',
    phrases: `lead|leads|led|leading to, contribute~ to, give~ rise to, bring~ about, translate~ into|to,
      resulted|resulting from,
      stem~|arise~ from, resulted|resulting in, responsible for, to blame`,
  },
  {
    type: 'strong',
    phrases: 'result|results in|from',
    when: not(either(opensClause, inNounPhrase, precededBy('these similar new test search'))),
  },
  {
    type: 'strong',
    phrases: 'cause~|trigger~|induce~|drive~|spark~|spur~|fuel~|provoke~|elicit~|produce~',
    when: actsOnSomething,
  },
  { type: 'strong', phrases: 'caused|driven|triggered|fuelled|fueled|explained', when: all(namesAgent, followsBe) },
  {
    type: 'strong',
    phrases: 'cause|causes|driver|drivers|determinant|determinants of, contributor|contributors to',
    when: either(
      precededBy('is are was were become~ remain~', 5),
      precededBy('main major common root primary chief key dominant'),
    ),
  },
  { type: 'strong', phrases: 'causing', when: not(inNounPhrase) },
  { type: 'strong', phrases: 'reason|reasons|factor|factors|force|mechanism behind' },
];

const CONNECTIVE: CausalWording[] = [
  {
    type: 'connective',
    phrases: `because of, because, owing|thanks|attributable|attributed to, as a result|consequence, as a direct result,
      on account of,  consequently|thereby, which|that|this is why, that's why, caused|driven by`,
  },
  { type: 'connective', phrases: 'on the back of', when: not(followedBy('envelope napkin', 2)) },
  { type: 'connective', phrases: 'due to', when: not(precedesNumber) },
];

const CHANGE: CausalWording[] = [
  {
    type: 'change',
    phrases: `improve~|reduce~|increase~|decrease~|raise~|lower~|boost~|cut~|enhance~|lift~|slash~|halve~,
      double~|triple~|elevate~|diminish~,
      accelerate~|slow~|speed~|shorten~|lengthen~|prolong~|delay~|extend~|strengthen~|weaken~|worsen~,
      prevent~|protect~|eliminate~|alleviate~|relieve~|ease~|mitigate~|attenuate~|ameliorate~|reverse~|restore~|cure~,
      impair~|harm~|hurt~|damage~|hinder~|hamper~|undermine~|erode~|disrupt~|degrade~|exacerbate~|aggravate~|kill~,
      inhibit~|suppress~|curb~|dampen~|stimulate~|promote~|foster~|facilitate~|amplify~|minimise~|minimize~|maximise~,
      maximize~|affect~|influence~|impact~|alter~|modulate~|save~|benefit~|lessen~|heighten~|offset~|counteract~,
      shrink~|widen~|deepen~|bolster~|inflate~|depress~|stifle~|jeopardise~|jeopardize~|compromise~|streamline~|unlock~,
      aid~|combat~|avert~|deter~|trim~|hasten~|impede~|blunt~|sharpen~|soothe~|heal~|mediate~|ups|quadruple~,
      transform~|reshape~|revolutionize~|revolutionise~|upend~|ruin~|destroy~|wreck~|cripple~|empower~,
      escalate~|deteriorate~|advance~|predispose~|precipitate~|down-regulate~|up-regulate~|downregulate~|upregulate~`,
    when: actsOnSomething,
  },
  {
    type: 'change',
    phrases: 'protect|protects|protected against|from, weigh~ on, benefit|benefited|benefitted from',
    when: not(inNounPhrase),
  },
  { type: 'change', phrases: 'put|puts|place|places', when: all(followedBy('risk', 6), actsOnSomething) },
  { type: 'change', phrases: 'take|takes|took|taking a|its|their toll, pays|paid off, good|bad for health|business' },
  { type: 'change', phrases: 'make~', when: all(precedesComparative, actsOnSomething) },
];

const EFFECT: CausalWording[] = [
  {
    type: 'effect',
    phrases: 'effect|effects on',
    when: not(precededBy('examine~ study~ assess~ evaluate~ investigate~ measure~', 5)),
  },
  {
    type: 'effect',
    phrases: 'help|helps|helped',
    when: all(actsOnSomething, not(followedBy('you identify predict explain understand'))),
  },
  {
    type: 'effect',
    phrases: 'effective|efficacious|beneficial|harmful|protective|detrimental|ineffective|cost-effective',
    when: all(precededBy('is are was were not proved proves proven', 5), not(followedBy('from on as immediately'))),
  },
  { type: 'effect', phrases: 'effect|effects|impact|impacts|influence|benefit|benefits', when: followsHave },
  { type: 'effect', phrases: 'as|more|less|equally effective, the benefit|benefits of, of benefit' },
  {
    type: 'effect',
    phrases: 'effectively|successfully',
    when: followedBy('treat~ control~ manage~ lower~ reduce~ prevent~'),
  },
  { type: 'effect', phrases: 'safe and effective, effective in|at|against' },
  { type: 'effect', phrases: 'significant|positive|negative|adverse|direct effect|impact of, succeed~ in' },
  { type: 'effect', phrases: 'role|roles|part in', when: precededBy('play~', 4) },
  { type: 'effect', phrases: 'key|important|critical|crucial|vital|central|major role|roles of|in' },
  { type: 'effect', phrases: 'critical|crucial|essential|vital|key to|for', when: all(followsBe, precedesChange) },
  { type: 'effect', phrases: 'consequences|bearing|relief|protection', when: followsHave },
  {
    type: 'effect',
    phrases: 'effectiveness|efficacy|superiority',
    when: precededBy('confirm~ demonstrate~ prove~ show~ shown', 4),
  },
  {
    type: 'effect',
    phrases: 'safe|unsafe|fatal|deadly|lethal|unhealthy',
    when: precededBy('is are was were be proves proved', 2),
  },
];

const CORRELATION: CausalWording[] = [
  {
    type: 'correlation',
    phrases: `associated|correlated|linked with, linked|related|tied to, correlate~|coincide~ with,
      predictor|predictors of,
      association|associations|correlation|correlations|link|relationship between, more|less likely`,
  },
];

export const CAUSAL_CUES: readonly CausalWording[] = [...STRONG, ...CONNECTIVE, ...CHANGE, ...EFFECT, ...CORRELATION];
