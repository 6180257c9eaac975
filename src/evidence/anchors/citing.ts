import type { Anchor } from './anchor-file.js';

const PATH_CHARACTER = /[\w/-]/;

/** Whether a text cites an anchor: by its id, or by naming its source or quoting its words. */
export function citesAnchor(text: string, { id, source, quote }: Anchor): boolean {
  if (text.includes(id) || text.includes(quote)) return true;
  const name = source.replace(/#.*/, '');
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const before = text.slice(Math.max(0, at - 2), at);
    const after = text.slice(at + name.length, at + name.length + 2);
    const startsHere = before === './' || !PATH_CHARACTER.test(before.slice(-1));
    if (startsHere && !/^\.?[\w/-]/.test(after)) return true;
  }
  return false;
}
