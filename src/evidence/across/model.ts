import type { Amount } from '../../claims/quantities/model.js';
import type { Place } from '../../document/lines.js';

/** One stated value, as plain JSON that holds on to nothing of its document. */
export interface Fact {
  path: string;
  /** Equal for one thing, unit and period. */
  key: string;
  /** What its headings add to the key: a product, a rival, a scenario. */
  setting: string;
  amount: Amount;
  /** The figure as written, and its sentence or cell. */
  figure: string;
  text: string;
  place: Place;
  /** The section or page, in a converted file. */
  where?: string;
  rate?: string;
  /** Whose figure it is, if the title says. */
  owners: string[];
  /** The month of a dated document, for a figure with no period of its own. */
  dated?: string;
  /** `verified` is a row of an SOT's table, and `sot` the rest of an SOT. */
  standing: 'verified' | 'sot' | 'peer';
  /**
   * How well its own words say what it is. A `clear` fact means the same under any heading, a `likely` one unless both
   * headings name things, and a `local` one only in the same setting (and, against another such, folder). A `vague` one is only held against an SOT.
   */
  clarity: 'clear' | 'likely' | 'local' | 'vague';
  /** Its author has silenced its conflicts with peers, so it is held against none of them. */
  isExcused?: boolean;
}
