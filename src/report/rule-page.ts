import { CATALOGUE, POINT_NAMES, type CatalogueEntry } from '../workflow/catalogue.js';
import { wrap } from './text/style.js';

const PAGE_WIDTH = 100;

/** The catalogue's sentences are plain text with code spans. Outside those, nothing may open a tag or a comment. */
export function proseOf(text: string): string {
  return text
    .replace(/"(clarity-gate [^"`]*)"/g, '`$1`')
    .replace(/`[^`]*`|<!--.*?-->|<[a-z/][^<>]*>/gi, (found) => (found.startsWith('`') ? found : `\`${found}\``));
}

function paragraph(text: string): string {
  // A line that began with one of these would start a list, a heading, a quote or a comment.
  return wrap(proseOf(text), PAGE_WIDTH)
    .join('\n')
    .replace(/\n(?=[-+*#>=<]|\d+[.)])/g, ' ');
}

function fenced(example: string): string {
  const longestRun = (example.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}markdown\n${example.trimEnd()}\n${fence}`;
}

function section(title: string, blocks: readonly string[]): string[] {
  return blocks.length === 0 ? [] : [`## ${title}`, ...blocks];
}

function standing({ code, point }: CatalogueEntry): string {
  const blocks = code.startsWith('E');
  if (point === undefined) return blocks ? 'An error.' : 'A warning.';
  const level = blocks ? `An error when confident, otherwise a warning (W${code.slice(1)}).` : 'A warning.';
  return `Point ${point}: ${POINT_NAMES[point]}. ${level}`;
}

function silencing({ point, rule }: CatalogueEntry): string[] {
  if (point === undefined) return [];
  return ['Put this above the passage, with your reason:', fenced(`<!-- clarity-gate-ignore ${rule}: reason -->`)];
}

/** A code's page, in Markdown that also reads well on a terminal. */
export function rulePage(entry: CatalogueEntry): string {
  const { code, rule, summary, why, mend, examples = [], nearMisses = [] } = entry;
  const blocks = [
    `# ${code} ${rule}`,
    paragraph(standing(entry)),
    ...section('What it catches', [paragraph(summary)]),
    ...section('Why it matters', [paragraph(why)]),
    ...section('How to mend it', [paragraph(mend)]),
    ...section('Flagged', examples.map(fenced)),
    ...section('Left alone', nearMisses.map(fenced)),
    ...section('If the finding is wrong', silencing(entry)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

const FAMILY_NAMES: Readonly<Record<string, string>> = {
  ST: 'Structure',
  FM: 'Frontmatter',
  FC: 'Format version',
  SC: 'Status',
  HC: 'Claims',
  HS: 'Hash',
  RI: 'The rag-ingestable field',
  EX: 'Exclusion blocks',
  EC: 'Exclusion coverage',
  CC: 'Chunk context',
  TB: 'Verified Claims table',
  PM: 'Promotion',
  DM: 'Demotion',
  QU: 'Review queue',
  PR: 'Processing',
  EV: 'Evidence',
  MD: 'Models',
  IG: 'Ignore comments',
  RD: 'Reading a file',
  PL: 'Limits',
};

/** The catalogue by title: the nine points first, then each family of codes. */
export function codeGroups(): Map<string, CatalogueEntry[]> {
  const families = Object.keys(FAMILY_NAMES);
  const familyOf = ({ code }: CatalogueEntry): string => code.slice(2, 4);
  const rank = (entry: CatalogueEntry): number =>
    entry.point ?? (families.includes(familyOf(entry)) ? 10 + families.indexOf(familyOf(entry)) : 99);
  const sorted = CATALOGUE.toSorted((a, b) => rank(a) - rank(b) || (a.code.slice(2) < b.code.slice(2) ? -1 : 1));
  const groups = new Map<string, CatalogueEntry[]>();
  for (const entry of sorted) {
    const { point } = entry;
    const title =
      point === undefined ? (FAMILY_NAMES[familyOf(entry)] ?? 'Other') : `Point ${point}: ${POINT_NAMES[point]}`;
    groups.set(title, [...(groups.get(title) ?? []), entry]);
  }
  return groups;
}

/** Every code with its name, for a terminal. */
export function codeList(): string {
  const groups = [...codeGroups()].map(([title, entries]) =>
    [title, ...entries.map(({ code, rule }) => `  ${code}  ${rule}`)].join('\n'),
  );
  return `${groups.join('\n\n')}\n\nclarity-gate explain <code or name> shows the page of one.\n`;
}
