import type { Block, Section } from '../../document/model.js';
import { quantitiesIn } from './index.js';
import { aspectsOf, spellingsOf, termsOf, tokensOf } from './terms.js';
import { OUTLINE_TERMS, SUMMARY_TITLE } from './vocabulary.js';

/** A heading, lead-in or parent item: what it says holds for the figures under it. */
export interface Scope {
  block: Block;
  /** The heading over the whole document. */
  isTitle: boolean;
  isSummary: boolean;
  isExample: boolean;
  terms: string[];
  /** The terms that may name a subject of its own, such as a product or a rival. */
  subjects: string[];
  /** Numbered names, and figures that set a condition: "Phase 2", "At 1,000 users". */
  tags: string[];
  periods: string[];
  aspects: string[];
}

const MAX_TOKENS = 30;
const MAX_DEPTH = 8;
const MAX_PSEUDO_HEADING = 80;
const scopes = new WeakMap<Block, Scope>();
const pseudoHeadings = new WeakMap<Section, Map<Block, Block>>();

/** The scopes around a block, innermost first. */
export function scopesAround(block: Block): Scope[] {
  const around: Scope[] = [];
  for (let over = blockOver(block); over && around.length < MAX_DEPTH; over = blockOver(over))
    around.push(scopeOf(over));
  return around;
}

function blockOver(block: Block): Block | undefined {
  if (block.kind === 'heading') return block.section.parent?.heading;
  const lead = block.cell ? block.cell.table.before : block.item?.list.leadIn;
  const introduces =
    lead &&
    lead.index < block.index &&
    (lead.item || lead.prose.endsWith(':') || (lead.prose.length <= MAX_PSEUDO_HEADING && !lead.prose.endsWith('.')));
  if (introduces) return lead;
  return pseudoHeadingOver(block) ?? block.section.heading;
}

/** A paragraph that is bold from end to end, and serves as a heading. */
export function isPseudoHeading({ kind, item, prose, spans: [span] }: Block): boolean {
  return (
    kind === 'paragraph' &&
    !item &&
    prose.length <= MAX_PSEUDO_HEADING &&
    span?.kind === 'strong' &&
    span.end - span.start >= prose.length - 3
  );
}

function pseudoHeadingOver(block: Block): Block | undefined {
  let over = pseudoHeadings.get(block.section);
  if (!over) {
    pseudoHeadings.set(block.section, (over = new Map<Block, Block>()));
    let current: Block | undefined;
    for (const other of block.section.blocks) {
      if (isPseudoHeading(other)) current = other;
      else if (current) over.set(other, current);
    }
  }
  return over.get(block);
}

function scopeOf(block: Block): Scope {
  let scope = scopes.get(block);
  if (scope) return scope;
  const source = block.kind === 'heading' ? block : (block.sentences.at(-1) ?? block);
  const tokens = tokensOf(source).slice(0, MAX_TOKENS);
  const terms = termsOf(tokens).filter((term) => !/^[\d.]+$/.test(term));
  const conditions = quantitiesIn(source)
    .slice(0, 3)
    .flatMap(({ noun, value }) => (noun && value >= 10 ? `${noun} ${value}` : []));
  scope = {
    block,
    isTitle: block.kind === 'heading' && block.section.index === 1 && block.section.depth === 1,
    isSummary: SUMMARY_TITLE.test(source.prose),
    isExample: /\b(?:examples?|samples?|e\.g|suppose|imagine)\b/i.test(source.prose),
    terms,
    subjects: terms.filter((term) => !OUTLINE_TERMS.has(term)),
    tags: [...spellingsOf(tokens, 'tag'), ...conditions],
    periods: spellingsOf(tokens, 'date'),
    aspects: aspectsOf(tokens).filter((aspect) => aspect !== 'part' && aspect !== 'change'),
  };
  scopes.set(block, scope);
  return scope;
}
