import { ClarityGateError } from '../../../document/errors.js';
import { mayCite } from '../../../evidence/citations/may-cite.js';
import { isCgd } from '../../../format/kind.js';
import { readCgd } from '../../../format/read.js';
import { validateCgd } from '../../../format/validate.js';
import { fixCgd } from '../../../workflow/lifecycle/fix.js';
import { isConvertible } from '../../../workspace/convert/index.js';
import type { Project } from '../../../workspace/project.js';
import { readTextFile, type TextFile } from '../../../workspace/read.js';
import { replaceIfUnchanged } from '../../../workspace/replace.js';
import { hint } from '../../output.js';

/** The check that follows reports a file that cannot be read. */
function readIfText(path: string): TextFile | undefined {
  try {
    return isConvertible(path) ? undefined : readTextFile(path);
  } catch (error) {
    if (error instanceof ClarityGateError) return undefined;
    throw error;
  }
}

function faultNames(text: string, today: string): Set<string> {
  return new Set(validateCgd(readCgd(text), today).map(({ info }) => `${info.code} ${info.rule}`));
}

async function fixFile(file: TextFile, today: string): Promise<void> {
  const { path, text, encoding } = file;
  const fixed = fixCgd(file, today, encoding.charset);
  if (fixed === text) return;
  await replaceIfUnchanged(path, text, fixed, encoding);
  const left = faultNames(fixed, today);
  const mended = [...faultNames(text, today)].filter((name) => !left.has(name));
  hint(`Mended ${path}: ${mended.join(', ') || 'its derived fields'}.`);
}

/** Mends the format of CGDs and the citations of drafts, and says what was mended. Returns false if one could not be written. */
export async function fixFiles(paths: readonly string[], project: Project): Promise<boolean> {
  let wroteAll = true;
  for (const path of paths) {
    try {
      const file = readIfText(path);
      if (!file) continue;
      // New line numbers in a CGD would break its seal.
      if (isCgd(file)) await fixFile(file, project.today);
      else if (mayCite(file.text)) await (await import('./fix-citations.js')).followCitations(file, project);
    } catch (error) {
      if (!(error instanceof ClarityGateError)) throw error;
      hint(error.inFile(path).describe());
      wroteAll = false;
    }
  }
  return wroteAll;
}
