import { ClarityGateError } from '../../../document/errors.js';
import { countOf } from '../../../document/escaping.js';
import type { Change } from '../../../workflow/chunks/manifest.js';
import { DEFAULT_MAX_CHARS, type Chunk, type HeldDocument } from '../../../workflow/chunks/model.js';
import { chunkFile, describeHeld } from '../../../workspace/chunks/files.js';
import { ManifestFile } from '../../../workspace/chunks/manifest-file.js';
import { realPath } from '../../../workspace/paths.js';
import { openProject, type Project, type ProjectOptions } from '../../../workspace/project.js';
import { STANDARD_INPUT } from '../../../workspace/read.js';
import { writeTextFile } from '../../../workspace/write.js';
import { EXIT, hint, print } from '../../output.js';
import type { ChunkOptions } from './chunk-options.js';

type Options = ChunkOptions & ProjectOptions & { output?: string };

/** JSON Lines, to standard output as they come or to a file at the end. */
class Lines {
  added = 0;
  deleted = 0;
  oversized = 0;
  #kept = '';

  constructor(
    readonly file: string | undefined,
    readonly maxChars: number,
  ) {}

  async write(records: readonly (Chunk | Change)[]): Promise<void> {
    for (const record of records) {
      this['text' in record ? 'added' : 'deleted'] += 1;
      if ('text' in record && record.text.length > this.maxChars) this.oversized += 1;
      // JSON allows these in a string, but Python's splitlines() and others take them for line ends.
      const line = JSON.stringify(record).replace(
        /[\u0085\u2028\u2029]/g,
        (end) => `\\u${end.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      if (this.file === undefined) await print(`${line}\n`);
      else this.#kept += `${line}\n`;
    }
  }

  /** Resolves once every line has left this process. */
  async close(): Promise<void> {
    if (this.file !== undefined) return writeTextFile(this.file, this.#kept);
    await new Promise<void>((resolve) => process.stdout.write('', (error) => error || resolve()));
  }
}

export async function runChunks(paths: string[], options: Options): Promise<void> {
  const { since, maxChars = DEFAULT_MAX_CHARS } = options;
  const output = options.output === '-' ? undefined : options.output;
  const project = await openProject({ ...options, onHint: hint });
  const manifest = since === undefined ? undefined : new ManifestFile(since, project);
  const files = await filesToExport(paths, project, manifest);
  assertOwnFile(output, since === undefined ? files : [...files, since]);

  const lines = new Lines(output, maxChars);
  let passed = 0;
  let held = 0;
  const report = (document: HeldDocument): void => {
    held += 1;
    hint(describeHeld(document));
  };
  for (const file of files) {
    const result = await chunkFile(file, project, maxChars);
    if ('reasons' in result) report(result);
    else passed += 1;
    const chunks = 'reasons' in result ? [] : result;
    await lines.write(manifest?.update(file, chunks) ?? chunks);
  }
  for await (const deletions of manifest?.sweep(report) ?? []) await lines.write(deletions);
  await lines.close();
  await manifest?.save();

  if (lines.oversized > 0) {
    hint(
      `Over ${maxChars} characters: ${countOf(lines.oversized, 'chunk')}, since a sentence, row or code block is never cut or parted from its frame.`,
    );
  }
  const result = manifest
    ? `${countOf(lines.added, 'chunk')} to add, ${lines.deleted} to delete`
    : countOf(lines.added, 'chunk');
  hint(`${countOf(passed, 'document')} passed, ${held} held: ${result}.`);
  // With a manifest the deletions must reach the index, so a script may not stop here.
  if (passed === 0 && !manifest) process.exitCode = EXIT.blocked;
}

async function filesToExport(paths: string[], project: Project, manifest: ManifestFile | undefined): Promise<string[]> {
  if (manifest && paths.includes(STANDARD_INPUT)) {
    throw new ClarityGateError('--since follows files from run to run, and cannot follow standard input. Name a file.');
  }
  if (!manifest || manifest.isEmpty) return project.find(paths, 'cgd');
  // That nothing is left of what the index holds is a result, not a fault.
  const present = paths.filter((path) => !manifest.lost(path));
  return paths.length > 0 && present.length === 0 ? [] : (await project.search(present, 'cgd')).paths;
}

function assertOwnFile(output: string | undefined, inputs: string[]): void {
  if (output === undefined) return;
  const target = realPath(output);
  if (/\.cgd\.md$/i.test(target) || inputs.some((input) => realPath(input) === target)) {
    throw new ClarityGateError('The chunks would take the place of a document or the manifest. Give -o another file.', {
      path: output,
    });
  }
}
