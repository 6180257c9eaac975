import { oneLine } from '../document/escaping.js';
import { sha256 } from './hash.js';

export function claimId(text: string, location: string, digits = 8): string {
  return `claim-${sha256(`${oneLine(text)}|${location.trim()}`).slice(0, digits)}`;
}

export function isClaimId(text: string | undefined): text is string {
  return text !== undefined && /^claim-[a-z0-9._-]{1,64}$/.test(text);
}

/** The slugs of a document's headings, given in order. No two are the same. */
export function sectionSlugs(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return titles.map((title, index) => {
    const base = slugOf(title) || `section-${index + 1}`;
    let count = repeats.get(base) ?? 1;
    let slug = base;
    while (taken.has(slug)) slug = `${base}-${(count += 1)}`;
    repeats.set(base, count);
    taken.add(slug);
    return slug;
  });
}

function slugOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z0-9\s-]/g, '')
    .replace(/[\s-]+/g, '-')
    .replace(/^-|-$/g, '');
}
