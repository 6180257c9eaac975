import { listClaims } from '../../../workflow/list-claims.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { readDocument } from '../../../workspace/read.js';
import { print } from '../../output.js';

export async function run(paths: string[], options: ProjectOptions & { all?: boolean }): Promise<void> {
  const project = await openProject(options);
  const files = [];
  for (const path of await project.find(paths)) {
    files.push(listClaims(await readDocument(path), await project.contextFor(path), options));
  }
  await print(`${JSON.stringify({ schemaVersion: 1, files })}\n`);
}
