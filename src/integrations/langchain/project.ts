import { isIsoDate } from '../../document/calendar.js';
import { ClarityGateError } from '../../document/errors.js';
import { openProject, type Project } from '../../workspace/project.js';

export interface ProjectChoice {
  /** The config file. By default, the nearest clarity-gate.config.yaml. */
  config?: string;
  /** The project's folder. By default, the config's or the current one. */
  root?: string;
  /** `YYYY-MM-DD`. By default, the UTC date. */
  today?: string;
}

export function chosenProject({ config, root, today }: ProjectChoice): Promise<Project> {
  if (today !== undefined && !isIsoDate(today)) throw new ClarityGateError('Give `today` as a real date, YYYY-MM-DD.');
  return openProject({ config, root, today });
}
