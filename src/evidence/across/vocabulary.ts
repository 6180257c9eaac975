import { stems } from '../../claims/quantities/vocabulary.js';
import { wordSet } from '../../claims/quantities/words.js';

/** What an organisation has one of at a time, so that the word names it in any document. */
export const VITAL_SIGNS = stems(`
  employee customer subscriber revenue arr mrr gmv ebitda profit valuation runway burn churn nps cac ltv arpu tam sam som margin rto rpo sla`);

/** Those among them that change from month to month. */
export const TAKINGS = stems('revenue arr mrr gmv ebitda profit');

/** A long name, and the short one that stands for it. */
export const ABBREVIATIONS = Object.entries({
  tam: 'addressable market',
  sam: 'serviceable addressable market',
  som: 'serviceable obtainable market',
  cac: 'customer acquisition cost',
  ltv: 'lifetime',
  arr: 'annual recurring revenue',
  mrr: 'monthly recurring revenue',
  nps: 'promoter score',
  rto: 'recovery time',
  rpo: 'recovery point',
})
  .map(([short, long]) => ({ short, long: [...stems(long)] }))
  .sort((a, b) => b.long.length - a.long.length);

/** Beside an amount of money, these only say that it is a price. */
export const PRICE_TERMS = stems('price plan tier fee charge cost subscription package edition sell billed available');
export const PRICE_LIST_TERMS = stems('price tier subscription billing monetization freemium revenue model');
export const PLAN_WORDS = stems('plan tier edition');
export const PLAN_NAMES = stems(
  'starter basic lite standard pro professional premium growth enterprise ultimate solo family team business',
);

/** "The upload limit is 25 MB" and "uploads are capped at 25 MB" say one thing. */
export const LIMIT_TERMS = stems('limit maximum cap capped allow exceed');

/** They name nothing that another document would have to repeat. A rate is compared apart from the name. */
export const IDLE_TERMS = stems('firm organisation present worldwide altogether fiscal month year estimate claim');

/** What a product calls itself when it counts its users. */
export const SELF_NAMES = stems('platform product service app');

/** Within one document these say little, but between documents they set a part apart from the whole: "the support team". */
export const TELLING_FILLERS = wordSet('support core main major key');

/** Headings that name a topic of any organisation, not a thing with figures of its own. */
export const TOPIC_TERMS = stems(`
  tier subscription monetization stream structure slide sizing addressable limit proposition freemium saas billing policy objective assumption
  analytics indicator statement highlight quick reference recurring income loss history projection money`);

/** Under a heading with one of these, figures are somebody else's, or one case among several. */
export const FOREIGN_TERMS = stems(`
  competitor competition competitive competing rival alternative comparison compare scenario option case test testing template calculation sensitivity
  changelog vendor provider supplier benchmark persona recommended recommendation proposed suggested`);

export const FORECAST_TERMS = stems('projections forecasts targets goals');

/** The families of numbered names that only order the parts of a document. */
export const OUTLINE_TAGS = stems('slide section chapter part page appendix table figure doc document');
/** The families of numbered names that, in a title, set all of a document's figures apart. */
export const TITLE_TAGS = stems('v version release phase sprint stage week day month year round scenario option');

/** A sentence that opens with one of these is about something that an earlier one named. */
export const BACK_REFERENCES = wordSet('it its this that these those they their he she his her both such');
