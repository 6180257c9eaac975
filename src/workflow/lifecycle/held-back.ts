import { ClarityGateError } from '../../document/errors.js';
import type { Fault } from '../../document/finding.js';
import { isCgd } from '../../format/kind.js';
import type { Cgd } from '../../format/model.js';
import { readCgd } from '../../format/read.js';
import { refusal } from '../../format/writing/frontmatter.js';
import type { Source } from '../settings.js';
import { IS_A_DRAFT } from './status.js';

/** The document's own state stops a step of its life cycle. Nothing went wrong with the run. */
export class HeldBack extends ClarityGateError {}

export function heldBy(text: string, fault: Fault): HeldBack {
  const error = refusal(text, fault);
  return new HeldBack(error.message, error);
}

export function requireCgd(source: Source): Cgd {
  if (!isCgd(source)) throw new HeldBack(IS_A_DRAFT);
  return readCgd(source.text);
}
