import { ClarityGateError } from '../../../document/errors.js';
import { countOf, shellWord } from '../../../document/escaping.js';
import { queueOf, type RankedDocument } from '../../../workflow/queue/build.js';
import { isAnswered, type Separator } from '../../../workflow/queue/model.js';
import { queueToYaml } from '../../../workflow/queue/write-yaml.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { collectPending } from '../../../workspace/queue/collect.js';
import { nowOf, saveQueue } from '../../../workspace/queue/queue-file.js';
import { readDocument, STANDARD_INPUT } from '../../../workspace/read.js';
import { reportFailure } from '../../failures.js';
import { hint, print, printLine } from '../../output.js';

export interface QueueFlags extends ProjectOptions {
  output?: string;
  separator?: Separator;
}

export async function run(paths: string[], flags: QueueFlags): Promise<void> {
  const project = await openProject(flags);
  const { output = STANDARD_INPUT } = flags;
  if (flags.separator !== undefined && !/\.csv$/i.test(output))
    throw new ClarityGateError('--separator is for a spreadsheet. Add --output queue.csv.');
  const documents: RankedDocument[] = [];
  for (const path of await project.find(paths, 'cgd')) {
    try {
      const { document, sealed } = await collectPending(await readDocument(path), output, project);
      documents.push(document);
      if (!sealed)
        hint(
          `${path}: Its hash does not cover its content. Before any answer can be applied, run: clarity-gate process ${shellWord(path)}`,
        );
    } catch (error) {
      reportFailure(error);
    }
  }
  if (documents.length === 0) return;
  await (output === STANDARD_INPUT
    ? print(queueToYaml(queueOf(documents, nowOf(flags))))
    : storeQueue(output, documents, flags));
}

/** Saves a queue, and says what to do with it. */
export async function storeQueue(path: string, documents: readonly RankedDocument[], flags: QueueFlags): Promise<void> {
  const queue = await saveQueue(path, documents, nowOf(flags), flags.separator);
  const claims = queue.documents.flatMap((document) => document.claims);
  if (claims.length === 0) return printLine(`${path}: nothing is pending`);
  const kept = claims.filter(isAnswered).length;
  await printLine(
    `${path}: ${countOf(claims.length, 'claim')} in ${countOf(queue.documents.length, 'document')}${kept > 0 ? `, ${kept} already answered` : ''}`,
  );
  hint(`Next: fill in the responses, then run: clarity-gate apply-hitl ${shellWord(path)} --reviewer NAME`);
}
