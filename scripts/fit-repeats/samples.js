// Pairs of figures to learn from. Those that differ in an unedited document are taken to be two things. A figure
// that a document repeats is edited at one place, which makes one thing with two values.
import { groupBy } from '../../src/claims/quantities/group-by.js';
import { mentionsIn } from '../../src/claims/quantities/mentions.js';
import { foreignProseOf } from '../../src/document/language.js';
import { parseDocument } from '../../src/document/parse.js';
import { loadParser } from '../../src/document/parser.js';
import { candidatePairs } from '../../src/points/consistency/repeats/candidates.js';
import { Census } from '../../src/points/consistency/repeats/census.js';
import { signsOf } from '../../src/points/consistency/repeats/index.js';
import { WEIGHTS } from '../../src/points/consistency/repeats/weights.js';
import { digitsOf, edited, random } from './edits.js';

export { WEIGHTS };

const parser = await loadParser();
const [SHORTEST, LONGEST] = [1500, 60_000];
const EDITS_PER_DOCUMENT = 9;
const MOST_REPEATS = 6;
const ROW_WEIGHTS = { distinctive: 1, round: 0.5, conflicts: 4, nearMisses: 12 };

function rowsOf(mentions, weight, takes = () => true) {
  const census = new Census(mentions);
  return [...candidatePairs(mentions, census)].filter(takes).map(([a, b]) => {
    const signs = Object.assign({}, ...signsOf(a, b, census));
    return { values: Float32Array.from(Object.keys(WEIGHTS), (name) => Number(signs[name])), weight };
  });
}

/** Round figures, and those of the clock and calendar, also recur by chance. */
const isDistinctive = (quantity) => !/^(?:\d5?|12|18|24|48|99+)$/.test(digitsOf(quantity));

function repeats(mention, other) {
  const { quantity, terms, name, scopes } = mention;
  if (other.sentence === mention.sentence) return false;
  if (isDistinctive(quantity) && digitsOf(quantity).length > 2 && quantity.unit !== '') return true;
  const sharesTerm = other.terms.some((term) => terms.includes(term) || scopes[0]?.terms.includes(term));
  return sharesTerm && (isDistinctive(quantity) || other.name.some((term) => name.includes(term)));
}

export class Samples {
  documents = 0;
  /** Rows of two things. */
  distinct = [];
  /** For each edit, the rows that would reveal it. */
  planted = [];
  #openings = new Set();

  addDocument(text) {
    const opening = text.slice(0, 300);
    if (text.length < SHORTEST || text.length > LONGEST || this.#openings.has(opening)) return;
    this.#openings.add(opening);
    const document = parseDocument(text, parser);
    const mentions = mentionsIn(document);
    if (mentions.length < 3 || foreignProseOf(document)?.prevails) return;
    this.documents++;
    this.distinct.push(...rowsOf(mentions, 1));
    const alike = [
      ...groupBy(mentions, ({ quantity }) => `${quantity.unit} ${quantity.value} ${quantity.high}`).values(),
    ];
    const repeated = alike.filter(
      ({ length, 0: { quantity } }) =>
        length > 1 && length <= MOST_REPEATS && quantity.value > 1 && quantity.value !== 100,
    );
    for (const group of repeated.slice(0, EDITS_PER_DOCUMENT)) this.#plant(group, mentions);
  }

  addCases({ conflicts, nearMisses }) {
    const rows = (text, weight) => rowsOf(mentionsIn(parseDocument(text, parser)), weight);
    this.planted.push(...conflicts.map((text) => rows(text, ROW_WEIGHTS.conflicts)).filter(({ length }) => length > 0));
    this.distinct.push(...nearMisses.flatMap((text) => rows(text, ROW_WEIGHTS.nearMisses)));
  }

  #plant(group, mentions) {
    const mention = group[Math.floor(random() * group.length)];
    const { quantity, noun, outright } = mention;
    if (quantity.kind === 'number' && !noun && !outright) return;
    const twins = group.filter((other) => repeats(mention, other));
    const changed = { ...mention, quantity: edited(quantity) };
    if (twins.length === 0 || changed.quantity.value <= 0 || (quantity.unit === '%' && changed.quantity.high > 100))
      return;
    const rows = rowsOf(
      mentions.map((other) => (other === mention ? changed : other)),
      ROW_WEIGHTS[isDistinctive(quantity) ? 'distinctive' : 'round'],
      (pair) => pair.includes(changed) && pair.some((other) => twins.includes(other)),
    );
    if (rows.length > 0) this.planted.push(rows);
  }
}
