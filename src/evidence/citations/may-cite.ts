const CITATION_SIGN = /\[(?:\[vctx[:-]|(?:sources?|refs?):[^\]]{0,500}?(?::L?\d|#L\d|anchor-))/i;

/** False when a text surely holds no citation to check. It costs one scan, and loads nothing else. */
export function mayCite(text: string): boolean {
  return CITATION_SIGN.test(text);
}
