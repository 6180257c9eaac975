import type { Charset } from '../../document/encoding.js';
import { ClarityGateError } from '../../document/errors.js';
import { isCgd } from '../../format/kind.js';
import { exposedToHash, openFrontmatter, sealed } from '../../format/writing/frontmatter.js';
import type { Source } from '../settings.js';

/** Stores the hash of a CGD as it is now, whatever has changed. Whoever runs this vouches for the changes. */
export function rehashCgd(source: Source, charset: Charset = 'utf-8'): string {
  if (!isCgd(source)) throw new ClarityGateError('It is a draft, not a CGD. Run "clarity-gate process" on it.');
  return sealed(exposedToHash(openFrontmatter(source.text), charset).text);
}
