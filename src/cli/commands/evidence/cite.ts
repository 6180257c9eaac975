import { cite } from '../../../workspace/evidence/citations.js';
import { openProject, type ProjectOptions } from '../../../workspace/project.js';
import { print } from '../../output.js';

export async function run(places: string[], options: ProjectOptions): Promise<void> {
  const { root } = await openProject(options);
  await print(places.map((place) => `${cite(root, place)}\n`).join(''));
}
