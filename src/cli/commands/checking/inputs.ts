import { ClarityGateError } from '../../../document/errors.js';
import { isConvertible } from '../../../workspace/convert/index.js';
import { CGD_ENDING } from '../../../workspace/discovery/selection.js';
import { realPath } from '../../../workspace/paths.js';
import type { Project, ProjectOptions } from '../../../workspace/project.js';
import { displayPath, STANDARD_INPUT } from '../../../workspace/read.js';
import { inShard, type Shard } from '../../../workspace/shard.js';

/** The flags that `verify` and `claims` share. */
export interface RunFlags extends ProjectOptions {
  output?: string;
  stdinName?: string;
  jobs?: number;
  shard?: Shard;
}

/** The paths as typed, or standard input when it was given a name and nothing else was. */
export function inputsOf(typed: string[], { stdinName }: RunFlags): string[] {
  if (stdinName === undefined) return typed;
  if (isConvertible(stdinName)) {
    throw new ClarityGateError(
      'Word, HTML and PDF files cannot be read from standard input. Give the path of the file.',
    );
  }
  if (typed.length === 0) return [STANDARD_INPUT];
  if (typed.includes(STANDARD_INPUT)) return typed;
  throw new ClarityGateError(
    '--stdin-name names standard input, which is not among the paths. Add -, or drop the flag.',
  );
}

export function stdinNameOf({ stdinName }: RunFlags): string | undefined {
  return stdinName === undefined ? undefined : displayPath(stdinName);
}

/** This run's part of the documents that were found: its shard, without the report of an earlier run. */
export function ownPart(found: string[], inputs: string[], flags: RunFlags, project: Project): string[] {
  return ownShard(withoutReport(found, inputs, flags), flags, project);
}

export function ownShard(paths: string[], { shard }: RunFlags, project: Project): string[] {
  return shard ? inShard(paths, project.root, shard) : paths;
}

export function withoutReport(found: string[], inputs: string[], { output }: RunFlags): string[] {
  let paths = found;
  if (output !== undefined && output !== STANDARD_INPUT) {
    const target = realPath(output);
    const report = displayPath(output);
    paths = found.filter((path) => path !== report);
    const wasAllThereIs = paths.length === 0 && found.length > 0;
    if (wasAllThereIs || CGD_ENDING.test(target) || inputs.some((input) => realPath(input) === target)) {
      throw new ClarityGateError('The report would take the place of a document. Give -o another file.', {
        path: output,
      });
    }
  }
  return paths;
}
