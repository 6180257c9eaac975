import { applyEdits } from '../document/edits.js';
import { FORMAT_KEYS } from './keys.js';
import type { Cgd } from './model.js';
import { lineStartAt, nextLineAt, sliceOf } from './text.js';

/** The frontmatter lines that are the author's: all but those of the format's keys. Comments are among them. */
export function ownFrontmatter({ text, layout, yaml, tier }: Cgd): string {
  const content = layout.frontmatter?.content;
  if (!content) return '';
  const root = yaml?.root;
  const cuts = (root?.pairs ?? [])
    .filter(({ key }) => (key === 'tier' ? tier !== undefined : FORMAT_KEYS.includes(key)))
    .map(({ start, end }) => ({
      start: (root?.flow ? start : lineStartAt(text, start)) - content.start,
      end: (root?.flow ? end : nextLineAt(text, end)) - content.start,
      text: '',
    }));
  return applyEdits(sliceOf(text, content), cuts);
}
