import { type DateMention, datesIn } from './index.js';
import { metadataFields } from '../../document/metadata.js';
import type { Document, Sentence } from '../../document/model.js';
import type { Range } from '../../document/range.js';

/** A date that lies somewhere on the calendar. */
export type PlacedDate = DateMention & { first: string; last: string };

export const isPlaced = (date: DateMention | undefined): date is PlacedDate => date?.first !== undefined;

/** A date that a document gives about itself, in its frontmatter or on a line of its own. */
export interface DateField {
  /** A `sequel` is what followed once it was written, such as a vote or a postscript; a `target` is what it plans. */
  role: 'updated' | 'created' | 'dated' | 'next' | 'sequel' | 'target';
  date: PlacedDate;
  range: Range;
  /** Nothing in frontmatter. */
  sentence: Sentence | undefined;
}

/** No key of a CGD's own, such as `processed-date`, is among these. */
const ROLES: [DateField['role'], RegExp][] = [
  [
    'updated',
    /^(?:(?:this )?(?:document|page|doc|file|guide|policy) (?:was )?)?(?:date )?(?:last ?)?(?:updated?|modified|revised|reviewed|edited|mod)(?: (?:on|at|in|date))?$|^last (?:revision|review|verified)$/,
  ],
  ['created', /^(?:date )?(?:created|creation date|started|written|drafted|first published)(?: (?:on|at))?$/],
  [
    'dated',
    /^(?:(?:report|document|publication|publish|pub|meeting) ?)?date$|^(?:published|generated|prepared|posted|dated)(?: on)?$/,
  ],
  ['next', /^next (?:review|update|meeting|revision)(?: (?:date|due|on))?$/],
  [
    'sequel',
    /^(?:date )?(?:executed|approved|accepted|ratified|decided|finali[sz]ed|superseded|vote|decision|approval)(?: (?:date|on|at))?$/,
  ],
  [
    'target',
    /^(?:target|planned|expected) (?:launch|release|completion|delivery)(?: date)?$|^(?:launch|release) target$/,
  ],
];
/** How many sentences from either end a document speaks of itself. */
const MARGIN = 25;
const known = new WeakMap<Document, DateField[]>();

function roleOf(label: string): DateField['role'] | undefined {
  const words = label
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

function labelBefore(sentence: Sentence, date: DateMention): string {
  const { cell } = sentence.block;
  if (cell && date.start === 0)
    return cell.table.header.length === 2 && cell.column === 1
      ? ((cell.table.rows[cell.row] ?? cell.table.header)[0]?.text ?? '')
      : '';
  // Lines of a header run together where nothing but a line break parts them.
  const runOn = /\bLast [Uu]pdated: $/.exec(sentence.prose.slice(Math.max(0, date.start - 15), date.start));
  return (
    runOn?.[0] ??
    sentence.prose
      .slice(Math.max(0, date.start - 60), date.start)
      .replace(/\b\w+day,? $/, '')
      .split(/[|·•(,;]| [-–—] (?=\w)|\d /)
      .at(-1) ??
    ''
  );
}

/** "Update, May 2026: the code is now public." */
function isPostscript({ prose }: Sentence, { start, end }: DateMention): boolean {
  const opening = prose.slice(0, Math.min(start, 20));
  return /^\W*(?:update|edit)\W*$/i.test(opening) && start < 20 && prose.length > end + 10;
}

function collect({ text, frontmatter, sentences }: Document): DateField[] {
  const fields = metadataFields(text, frontmatter).flatMap(({ key, value, range }): DateField | [] => {
    const role = roleOf(key);
    const date = role && datesIn({ prose: value })[0];
    return role && isPlaced(date) ? { role, date, range, sentence: undefined } : [];
  });
  for (const sentence of sentences) {
    const isMarginal = sentence.index < MARGIN || sentence.index >= sentences.length - MARGIN;
    if (!isMarginal && !/^\W*last updated/i.test(sentence.prose)) continue;
    for (const date of datesIn(sentence).slice(0, 4)) {
      const label = labelBefore(sentence, date);
      const role = isPostscript(sentence, date) ? 'sequel' : roleOf(label);
      // "Updated in 2019 to add…" is history.
      const isHistory = role !== 'sequel' && !/last|:/i.test(label) && sentence.prose.length > date.end + 2;
      if (role && isPlaced(date) && !isHistory) fields.push({ role, date, range: sentence.range, sentence });
    }
  }
  return fields;
}

export function dateFieldsOf(document: Document): DateField[] {
  let fields = known.get(document);
  if (!fields) known.set(document, (fields = collect(document)));
  return fields;
}

/** When a document says that it was written, or last changed. */
export function ownDateOf(document: Document): DateField | undefined {
  const fields = dateFieldsOf(document);
  const field = (['updated', 'dated', 'created'] as const).flatMap(
    (wanted) => fields.find(({ role }) => role === wanted) ?? [],
  )[0];
  const [title] = document.sentences;
  const date =
    title?.block.kind === 'heading' ? datesIn(title).find(({ precision }) => precision === 'day') : undefined;
  return field ?? (title && isPlaced(date) ? { role: 'dated', date, range: title.range, sentence: title } : undefined);
}
