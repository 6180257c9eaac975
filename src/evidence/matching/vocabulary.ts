import { stemmer } from 'stemmer';
import { FUNCTION_WORDS, wordSet } from '../../claims/quantities/words.js';

/** Words that count as one. The first of each line stands for the rest. */
const SAME_MEANING = `
  rise rose risen grow grew grown growth increase climb jump surge soar
  fall fell fallen drop decline decrease shrink shrank shrunk reduce reduction cut dip slip
  improve improvement
  worsen deteriorate
  revenue sales
  produce production manufacture
  factory plant
  cover span
  employee employ staff headcount workforce worker personnel fte
  customer client
  cost expense expenditure spend spent
  price pricing fee charge
  buy bought acquire acquisition purchase
  launch release debut
  start begin began begun commence
  found establish founder
  die death dead
  born birth
  marry marriage wed
  win won winner
  lose lost loss
  sell sold
  build built construct construction
  write wrote written
  give gave given
  take took taken
  lead led
  pay paid
  hold held
  leave left
  choose chose chosen select
  teach taught
  run ran
  film movie
  child children kid
  big large
  biggest largest
  average mean avg
  hour hourly hr
  day daily
  week weekly wk
  month monthly mo
  quarter quarterly qtr
  year yearly annual annually annum yr
  certify certification
  comply compliant compliance
  appoint appointee
  resign quit
  reject rejection
  weigh weight
  occupy occupancy
  rebuild rebuilt
  convert conversion
  register registration
  resolve resolution
  enrol enroll enrolment enrollment
  emit emission
  consume consumption
  cite citation
  submit submission
  ltv clv
  satisfy satisfaction csat
  complain complaint
  help assist aid
  need require
  allow permit
  try attempt
  keep kept retain
  stop cease halt discontinue
  postpone delay
  replace successor
  merge merger
  hire recruit
  supplier vendor supply
  main primary principal
  whole entire
  near nearby
  study research
  author writer
  song tune
  tv television
  photo photograph
  car automobile
  doctor physician
  lawyer attorney
  chair chairman chairwoman chairperson
  graduate graduation alumnus alumna alumni
  live reside resident
  tournament championship
  defeat beat beaten
  sue lawsuit
  center centre
  theater theatre
  program programme
  license licence
  defense defence
  color colour
  honor honour
  labor labour
  meet met
  send sent
  speak spoke spoken
  sing sang sung
  fight fought
  fly flew flown flight
  drive drove
  draw drew drawn
  break broke broken
  catch caught
  throw threw thrown
  shoot shot
  strike struck
  sink sank sunk
  steal stole stolen
  seek sought
  think thought
  tell told
  wear wore worn
  go went gone
  man men
  woman women
  first 1st inaugural
  second 2nd
  third 3rd
  fourth 4th
  fifth 5th
  sixth 6th
  seventh 7th
  eighth 8th
  ninth 9th
  tenth 10th`;

/** Phrases that count as their short form. */
export const SHORT_FORMS: Readonly<Record<string, string>> = {
  'annual recurring revenue': 'ARR',
  'monthly recurring revenue': 'MRR',
  'net promoter score': 'NPS',
  'net revenue retention': 'NRR',
  'monthly active users': 'MAU',
  'daily active users': 'DAU',
  'customer acquisition cost': 'CAC',
  'cost of acquiring a customer': 'CAC',
  'cost to acquire a customer': 'CAC',
  'average revenue per user': 'ARPU',
  'return on investment': 'ROI',
  'research and development': 'R&D',
  'customer lifetime value': 'LTV',
  'lifetime value': 'LTV',
  'weekly active users': 'WAU',
  'gross merchandise value': 'GMV',
  'cost of goods sold': 'COGS',
  'free cash flow': 'FCF',
  'earnings per share': 'EPS',
  'click through rate': 'CTR',
  'total addressable market': 'TAM',
  'chief executive officer': 'CEO',
  'united states': 'USA',
  'u.s.': 'USA',
  'united kingdom': 'UK',
  'year over year': 'yoy',
  'year on year': 'yoy',
  'quarter over quarter': 'qoq',
  'quarter on quarter': 'qoq',
  'month over month': 'mom',
  'month on month': 'mom',
  'went up': 'rose',
  'went down': 'fell',
  'accounted for': '',
  'accounts for': '',
  'account for': '',
  'made up': '',
  'makes up': '',
  'make up': '',
  'was set up': 'founded',
  'load capacity': 'capacity',
  'seating capacity': 'capacity',
  'capital expenditure': 'capex',
  'capital expenditures': 'capex',
  'operating expense': 'opex',
  'operating expenses': 'opex',
  'operating cost': 'opex',
  'operating costs': 'opex',
  'operating expenditure': 'opex',
  'customer base': 'customers',
  'user base': 'users',
  'subscriber base': 'subscribers',
  'in the bank': 'in cash',
  'floor area': 'area',
  'floor space': 'area',
  'sign ups': 'signups',
  'signed up': 'signups',
  'of the time': '',
  'to date': '',
  'so far': '',
  'not only': '',
  'no more than': '',
  'no less than': '',
  'no fewer than': '',
};

const WORD_FOR = new Map(
  SAME_MEANING.trim()
    .split('\n')
    .flatMap((line) => {
      const stems = line.trim().split(' ').map(stemmer);
      return stems.map((stem) => [stem, stems[0] ?? stem] as const);
    }),
);

/** The form in which a lower-case word is compared. */
export function keyOf(word: string): string {
  const stem = stemmer(word);
  return WORD_FOR.get(stem) ?? stem;
}

const keySet = (list: string): ReadonlySet<string> => new Set([...wordSet(list)].map(keyOf));

export const UP = keyOf('rise');
export const DOWN = keyOf('fall');

/** Each direction of change, and its opposite. What improves may rise or fall. */
export const OPPOSITE_DIRECTIONS: ReadonlyMap<string | undefined, string> = new Map([
  [UP, DOWN],
  [DOWN, UP],
  [keyOf('improve'), keyOf('worsen')],
  [keyOf('worsen'), keyOf('improve')],
]);

/** Grammar words that still change what is claimed. */
const TELLING_WORDS = wordSet('more less fewer most least all only every before after since until above below');
const IDLE_WORDS = wordSet(`
  later then thus therefore whom s cannot itself himself herself themselves either whether well again even
  one other another many several various across throughout along despite amid ever meanwhile
  him me ours theirs itself whereby thereafter subsequently eventually ultimately finally additionally furthermore
  moreover nevertheless notably actually indeed sometime alongside amongst whilst compared much own`);

export function isGrammarWord(word: string): boolean {
  return (FUNCTION_WORDS.has(word) && !TELLING_WORDS.has(word)) || IDLE_WORDS.has(word);
}

/** Words that carry a figure or a fact, and do not say what it is about. */
export const LIGHT_KEYS = keySet(`
  reach hit total stand stood come came amount report post bring brought make made
  get got see saw show shown say said state announce confirm accord measure count number figure value level rate
  overall company firm business people person actual final current exactly achieve log
  record take remain become became include call name known know usd eur gbp percent pct fiscal
  describe declare deem reveal locate situate consist comprise contain involve occur happen represent entitled usually typically`);

/** These carry a figure, but say something of their own where there is none: "closed the year at $4M", "the shop closed". */
export const CARRIER_KEYS = keySet(
  'generate serve end close finish audited deliver earn use unchanged steady sit sat receive',
);

/** Before a count, these say what was done with the things: "closed 12 shops". The second word is the sense. */
export const ACTIONS_ON_COUNTS: ReadonlyMap<string, string> = new Map([
  ['made', 'produce'],
  ['make', 'produce'],
  ['makes', 'produce'],
  ...['closed', 'ended', 'finished', 'delivered', 'audited', 'called'].map((word) => [word, word] as const),
]);

/** These share a stem with a light word, but name a thing. */
export const LIGHT_LOOKALIKES = wordSet('record records log logs earnings posts calls');

/** Words that assert something by themselves, so that no claim may add one to its source. */
export const WEIGHTY_KEYS = keySet(`
  first last only all every always most least best worst largest smallest highest lowest fastest cheapest record
  free unlimited guarantee fully entire exclusive profit audit independent`);

/** These relate the things of one sentence, so that another passage cannot supply them. */
export const RELATION_WORDS = wordSet('before after until above below more less fewer');

/** These take something back from the word after them, so that no claim may leave one out. */
export const LIMITING_WORDS = wordSet(`
  former formerly ex deputy vice acting interim assistant partly partially rarely seldom hardly barely few
  stopped ceased dropped abandoned cancelled canceled discontinued suspended rival competitor`);

/** Before a name these only introduce it: "our rival Globex" is Globex. */
export const PARTY_WORDS = wordSet('rival competitor supplier partner');

export const CAUSE_WORDS = wordSet('because thanks driven due');

/** Before a figure, these belong to its bound or its roughness. */
export const BOUND_WORDS = wordSet(
  'more less fewer most least above below greater exceeds exceeded exceeding excess upwards minimum maximum estimated approx circa only',
);

export const NEGATORS = wordSet(`
  not no never none neither nor cannot without nobody nothing non lack lacks lacked lacking fail fails failed unable
  deny denies denied refuse refused refuses false untrue incorrect wrong myth`);

/** These take back the whole sentence, wherever they stand in it. */
export const RETRACTIONS = wordSet('false untrue incorrect wrong myth retracted erroneously mistakenly debunked');

/** These put a whole sentence in doubt. */
export const SUPPOSITIONS = wordSet(
  'if unless whether assuming allegedly rumoured rumored rumour rumor unconfirmed unverified',
);

/** What is only hoped, planned or supposed. Each family bears out only its own kind. */
export const STANCES = {
  future: wordSet(
    'will forecast forecasts forecasted projected projection projections expect expects expected predicted outlook guidance',
  ),
  aim: wordSet(
    'target targets targeted goal goals aim aims hope hopes hoped planned intend intends budgeted proposed should must',
  ),
  doubt: new Set([...SUPPOSITIONS, ...wordSet('may might could perhaps possibly')]),
} as const;

export type Stance = keyof typeof STANCES | 'fact';

/** After these, words single out a part of what is measured. */
export const NARROWING_WORDS = wordSet('for among of per from excluding except without outside within on');
export const SCOPE_KEYS = keySet(
  'segment region market tier plan division channel cohort store country unit team department category group pilot trial sample scenario case',
);

/** "The support team" is support, and "the Asia region" is Asia. */
export const GROUP_KEYS = keySet('team department division region segment tier plan round');

/** As a subject, these stand for whoever keeps the records. */
export const HOLDER_WORDS = wordSet(
  'platform product app application service system software tool site website team organization organisation startup',
);
/** These may as well be one site, project or product of several. */
export const LOCAL_HOLDER_WORDS = wordSet(`
  hotel clinic hospital school university college library museum charity restaurant shop store agency studio factory
  network marketplace community project repo repository fund device phone laptop camera car machine model`);

export const HOLDING_VERBS = wordSet(
  'has had have is was can supports employs includes consists comprises gets sees saw generates makes achieves delivers',
);

/** What a metric is of when nothing else is said: churn is customer churn. */
export const DEFAULT_PARTNERS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    churn: 'customer',
    retention: 'customer',
    renewal: 'customer',
    satisfaction: 'customer',
    nps: 'customer',
    uptime: 'service platform system',
    availability: 'service platform system',
    ticket: 'support',
    conversion: 'visitor',
    hire: 'new',
    opened: 'new',
    launched: 'new',
    fleet: 'vehicle',
    cash: 'hand',
    runway: 'cash',
    burn: 'cash',
    debt: 'outstanding',
    wait: 'customer patient caller',
  }).map(([metric, partners]) => [keyOf(metric), keySet(partners)]),
);
export const OCCUPATIONS = wordSet(`
  engineer developer programmer designer analyst scientist researcher manager consultant accountant lawyer agent
  technician operator driver mechanic nurse doctor teacher specialist assistant editor`);
export const STAFF_KEYS = keySet('employee hr hiring talent');

/** These say no more than "% of" does. */
export const SHARE_WORDS = wordSet('share percentage proportion fraction portion');

/** Things whose amount of money is their price. */
export const PRICED_WORDS = wordSet(
  'plan tier subscription membership licence license seat ticket edition pass ride shipping delivery postage rent insurance tuition admission',
);

/** "An audience of 900 readers" is 900 readers. */
export const COLLECTIVE_WORDS = wordSet(
  'audience collection base network portfolio catalogue catalog community fleet staff workforce',
);
export const WHOLE_WORDS = wordSet('worldwide globally altogether combined');

export const ROUND_WORDS = wordSet('round series seed');

export const EXCEPTING_WORDS = wordSet('excluding except only');

/** After these, the rest comments on a figure and no longer says what it measures. */
export const ASIDE_WORDS = wordSet(
  'according which because thanks driven due while when whereas although though after despite following led helped',
);

/** Things that happen once, so that two dates for one of them conflict. */
export const ONE_TIME_KEYS = keySet(
  'launch found born die buy open sign ship start expire incorporate join publish complete',
);

/** Of those, the ones that need no object: "we were founded in 2019". */
export const FOUNDING_KEYS = keySet('found incorporate');

export const PRONOUNS = wordSet('he she it they his her its their this i');
