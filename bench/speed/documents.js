// Made-up documents. The same arguments always give the same text.
const SYLLABLES = 'ba de fi go ku la me ni po ru sa te vi wo za bel dor fen gar lim'.split(' ');
const THINGS = 'ferry depot kiosk orchard bakery clinic studio harbour library garage'.split(' ');

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A name that no other index has, so that figures beside it conflict with no others. */
function nameOf(index) {
  const digits = [...(index + SYLLABLES.length).toString(SYLLABLES.length)];
  const name = digits.map((digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)]).join('');
  return name[0].toUpperCase() + name.slice(1);
}

const thingOf = (index) => `${nameOf(index)} ${THINGS[index % THINGS.length]}`;
const figureOf = (index) => 11 + ((index * 37) % 83);

const DESCRIPTIONS = [
  (index) => `The ${thingOf(index)} opens onto a small yard, where deliveries are sorted before noon.`,
  () => 'Visitors sign the book at the front desk, and a guide takes them round.',
  (index) => `Its keys hang in cabinet ${figureOf(index)}, beside the [duty roster](roster.md).`,
  () => 'When the weather turns, the staff move the benches inside and **close the shutters**.',
  (index) => `The roof of the ${thingOf(index)} was mended in March 2024.`,
  () => 'Nobody has asked for longer hours, though that may change.',
];

const CLAIMS = [
  (index) => `Revenue of the ${thingOf(index)} will reach $${figureOf(index)}M by 2031.`,
  (index) => `Some ${figureOf(index)}% of customers prefer the ${thingOf(index)}.`,
  (index) => `The ${thingOf(index)} is cheaper than every competitor.`,
  (index) => `The new ${thingOf(index)} raised retention by ${figureOf(index)}%.`,
  (index) => `Studies show that the ${thingOf(index)} improves productivity.`,
];

const pick = (makers, index) => makers[index % makers.length](index);

/** Five sentences of description and one claim. */
const paragraph = (index) =>
  [...range(5, (step) => pick(DESCRIPTIONS, index * 5 + step)), pick(CLAIMS, index)].join(' ');

/** Blocks under a title, with a heading before every few. */
function underHeadings(blocks, perSection) {
  const headed = blocks.map((block, index) => (index % perSection ? block : `## ${nameOf(index)}\n\n${block}`));
  return `# Field notes\n\n${headed.join('\n\n')}\n`;
}

export const prose = (paragraphs) => underHeadings(range(paragraphs, paragraph), 5);

export const shortLists = (lists) =>
  underHeadings(
    range(lists, (index) => {
      const last = index % 10 ? 'Sweep the yard' : pick(CLAIMS, index / 10);
      return `At the ${thingOf(index)}:\n\n- Open the gate\n- Benches: ${figureOf(index)}\n- ${last}`;
    }),
    10,
  );

export function hugeTable(rows) {
  const row = (index) => `| ${thingOf(index)} | $${figureOf(index)}k | ${figureOf(index + 1)}% | ${100 + index} |`;
  return `# Results\n\n| Site | Revenue | Growth | Customers |\n|---|---|---|---|\n${range(rows, row).join('\n')}\n`;
}

/** The sentences are short, so that a CGD of 30,000 stays under the limit of 10 MB. */
export const manyClaims = (claims) =>
  underHeadings(
    range(claims / 5, (index) => range(5, (step) => `${nameOf(index * 5 + step)} sales will double.`).join(' ')),
    4,
  );

/** About 10 KB, nearly all of it claims. */
export const draftFullOfClaims = () =>
  underHeadings(
    range(40, (index) => range(5, (step) => pick(CLAIMS, index * 5 + step)).join(' ')),
    4,
  );

/** About 500 bytes. */
export const smallDraft = (index) => `# The ${thingOf(index)}\n\n${paragraph(index)}\n`;

/** Small drafts as [path, text], a thousand to a folder. */
export function* smallDrafts(count) {
  for (let index = 0; index < count; index++) yield [`${Math.floor(index / 1000)}/${index}.md`, smallDraft(index)];
}
