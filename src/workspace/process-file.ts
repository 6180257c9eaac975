import { existsSync, statSync } from 'node:fs';
import { UTF8, type Encoding } from '../document/encoding.js';
import { ClarityGateError } from '../document/errors.js';
import { isCgd } from '../format/kind.js';
import { processDocument, type Processed, type ProcessOptions } from '../workflow/process/index.js';
import { loadDocument } from './load.js';
import { cgdPathOf, type ProcessJob } from './process-plan.js';
import type { Project } from './project.js';
import { readTextFile, STANDARD_INPUT, type TextFile } from './read.js';
import { replaceIfUnchanged } from './replace.js';
import { explainFileError } from './system-errors.js';

/** A CGD that is ready to be written. */
export interface PreparedCgd extends Processed {
  /** The draft or CGD that it was made from. */
  from: TextFile;
  path: string;
  /** What the file holds now. */
  before: string | undefined;
  encoding: Encoding;
}

/** Options for one document, which may take a reading of it to work out. */
export type OptionsFor = (source: TextFile) => Promise<Omit<ProcessOptions, 'existing' | 'charset'>>;

/** Processes one document, and writes nothing. */
export async function prepareCgd(job: ProcessJob, project: Project, optionsFor: OptionsFor): Promise<PreparedCgd> {
  try {
    const from = await loadDocument(job.path);
    const sealed = isCgd(from);
    const path = job.output ?? (sealed ? job.path : cgdPathOf(job.path));
    const inPlace = path !== STANDARD_INPUT && job.path !== STANDARD_INPUT && isSameFile(path, job.path);
    if (inPlace && !sealed)
      throw new ClarityGateError(
        'Its CGD would be the draft itself, which is never changed. Give --output another file.',
      );

    const other = inPlace || path === STANDARD_INPUT || !existsSync(path) ? undefined : readTextFile(path);
    const encoding = (sealed ? from : other)?.encoding ?? UTF8;
    const options = await optionsFor(from);
    const processed = processDocument(from, await project.contextFor(job.path), {
      ...options,
      existing: other?.text,
      charset: encoding.charset,
    });
    if (sealed && other && other.text !== processed.text && !options.force) {
      throw new ClarityGateError(`${path} exists, and was left as it is. Overwrite it with --force.`, {
        code: 'E-PR01',
      });
    }
    return { ...processed, from, path, before: inPlace ? from.text : other?.text, encoding };
  } catch (error) {
    throw explainFileError(error, 'read', job.path);
  }
}

export function writePrepared({ path, before, text, encoding }: PreparedCgd): Promise<void> {
  return replaceIfUnchanged(path, before, text, encoding);
}

/** Also through links, and on a disk that ignores case. */
function isSameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}
