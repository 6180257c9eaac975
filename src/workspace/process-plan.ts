import { statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ClarityGateError } from '../document/errors.js';
import { isWithin } from './paths.js';
import { displayPath, STANDARD_INPUT } from './read.js';

export interface ProcessJob {
  path: string;
  /** Where its CGD goes; `-` is standard output. Undefined: beside a draft, or in place of a CGD. */
  output: string | undefined;
}

export function cgdPathOf(path: string): string {
  return /\.cgd\.md$/i.test(path) ? path : `${path.replace(/(?<=[^/])\.[A-Za-z]\w{0,7}$/, '')}.cgd.md`;
}

/** Says where each document's CGD goes. A CGD whose draft is in the run too is that draft's output, and no job of its own. */
export function planProcessing(paths: readonly string[], output: string | undefined): ProcessJob[] {
  const made = new Set(paths.filter((path) => cgdPathOf(path) !== path).map(cgdPathOf));
  const inputs = paths.filter((path) => !made.has(path));
  const targetOf = targetFinder(inputs, output);
  const jobs = inputs.map((path) => ({ path, output: targetOf(path) }));
  // CGDs that an earlier run put into the output folder are outputs again.
  const outputs = new Set(jobs.filter((job) => job.output !== job.path).map((job) => job.output));
  const kept = jobs.filter(({ path }) => path === STANDARD_INPUT || !outputs.has(path));

  const sources = new Map<string, string>();
  for (const { path, output: target = cgdPathOf(path) } of kept) {
    const rival = sources.get(target);
    if (rival !== undefined)
      throw new ClarityGateError(
        `${rival} and ${path} would both become ${target}. Rename one, or process it alone with --output.`,
      );
    sources.set(target, path);
  }
  return kept;
}

function targetFinder(inputs: readonly string[], output: string | undefined): (path: string) => string | undefined {
  if (output === undefined) return (path) => (path === STANDARD_INPUT ? path : undefined);
  const isFolder = /[\\/]$/.test(output) || statSync(output, { throwIfNoEntry: false })?.isDirectory() === true;
  const namesFile = output === STANDARD_INPUT || (!isFolder && /\.\w+$/.test(basename(output)));
  if (namesFile && inputs.length > 1)
    throw new ClarityGateError(
      `--output ${output} is one file, but there are ${inputs.length} documents. Name a folder.`,
    );
  if (namesFile) return () => displayPath(output);
  if (inputs.includes(STANDARD_INPUT))
    throw new ClarityGateError('Standard input has no name to go by in a folder. Give --output a file.');

  let common = dirname(resolve(inputs[0] ?? '.'));
  for (const path of inputs)
    while (!isWithin(common, resolve(path)) && dirname(common) !== common) common = dirname(common);
  return (path) => displayPath(join(output, cgdPathOf(relative(common, resolve(path)))));
}
