import type { Section } from '../../document/model.js';
import type { Lookups } from './lookups.js';
import type { ChunkReference } from './model.js';
import { ancestryOf, framed, markdownOf, sizeOf, type Piece, type Pieces } from './pieces.js';

const MAX_LOOKUPS = 24;

export interface Rendering {
  /** The heading trail, and the chunk's own pieces in their frames. */
  body: string;
  /** `body`, and as much of the context as fits. */
  text: string;
  /** Every piece in `text`. */
  held: Piece[];
  context: ChunkReference[];
}

export function titlesOf(section: Section): string[] {
  return ancestryOf(section).map(({ title }) => title);
}

export function render(pieces: Pieces, section: Section, own: Piece[], lookups: Lookups, maxChars: number): Rendering {
  const held = new Set(framed(own));
  const body = [...pieces.trailOf(section), markdownOf(held)].join('\n\n').trim();
  const wanted = [...new Set(own.flatMap(lookups))].filter((lookup) => lookup.some((piece) => !held.has(piece)));
  // A lookup keeps its own frame, even where the chunk holds that as well.
  const context = wanted
    .slice(0, MAX_LOOKUPS)
    .map((lookup) => ({ home: lookup[0]?.section ?? section, parts: framed(lookup) }));

  const shared = new Set(pieces.trailOf(section));
  const labelOf = (home: Section): string => {
    const trail = pieces
      .trailOf(home)
      .filter((heading, index, all) => !shared.has(heading) || index === all.length - 1);
    return `From "${trail.map((heading) => heading.replace(/^#+ /, '')).join(' > ')}":`;
  };
  const shown = new Map<Section, Set<Piece>>();
  let room = maxChars - body.length;
  for (const { home, parts } of context) {
    const there = shown.get(home);
    const size = sizeOf(parts.filter((piece) => !there?.has(piece))) + (there ? 0 : labelOf(home).length + 4);
    if (size > room) continue;
    room -= size;
    shown.set(home, new Set([...(there ?? []), ...parts]));
  }
  const appendix = [...shown].flatMap(([home, parts]) => [labelOf(home), markdownOf(parts)]);
  return {
    body,
    text: [body, ...appendix].join('\n\n'),
    held: [...new Set([...held, ...[...shown.values()].flatMap((parts) => [...parts])])],
    context: [...new Set(context.map(({ home }) => home))].map((home) => ({
      headings: titlesOf(home),
      text: markdownOf(new Set(context.flatMap((lookup) => (lookup.home === home ? lookup.parts : [])))),
    })),
  };
}
