import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ClarityGateError } from '../../../document/errors.js';
import { packageFile } from '../../../workspace/package-files.js';
import { displayPath, readTextFile } from '../../../workspace/read.js';
import { replaceIfUnchanged } from '../../../workspace/replace.js';
import { printLine } from '../../output.js';

export interface SkillFlags {
  skill?: boolean;
  skillsDir?: string;
  force?: boolean;
}

const SKILL = 'clarity-gate/SKILL.md';
/** Where agents look for a project's skills: the folder that many share, and Claude Code's. */
const USUAL_FOLDERS = ['.agents/skills', '.claude/skills'];

export async function installSkill(project: string, { skill, skillsDir, force }: SkillFlags): Promise<void> {
  if (!skill) throw new ClarityGateError('--skills-dir and --force are for the agent skill. Add --skill.');
  const { text } = readTextFile(packageFile(`skills/${SKILL}`));
  const folders = skillsDir === undefined ? USUAL_FOLDERS.map((folder) => join(project, folder)) : [skillsDir];
  const targets = folders
    .map((folder) => displayPath(join(folder, SKILL)))
    .map((path) => ({ path, before: existsSync(path) ? readTextFile(path).text : undefined }));
  const other = targets.find(({ before = text }) => before !== text);
  if (other && !force) {
    throw new ClarityGateError('A different skill is here, so nothing was written. Replace it with --force.', {
      path: other.path,
    });
  }
  for (const { path, before } of targets) {
    await replaceIfUnchanged(path, before, text);
    await printLine(before === text ? `${path} is up to date.` : `Wrote ${path}.`);
  }
}
