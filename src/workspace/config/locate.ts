import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ClarityGateError } from '../../document/errors.js';
import { foldersUpFrom } from '../paths.js';
import { CONFIG_NAME } from './model.js';

const NAMES = [CONFIG_NAME, CONFIG_NAME.replace(/yaml$/, 'yml')];

export function configIn(folder: string): string | undefined {
  return NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** The absolute path of the named config, or else of the nearest one at or above a folder. */
export function locateConfig(named: string | undefined, start: string): string | undefined {
  if (named === undefined) return foldersUpFrom(start).map(configIn).find(Boolean);
  if (existsSync(named)) return resolve(named);
  throw new ClarityGateError(
    'This config file does not exist. Check the path, or write one with `clarity-gate init`.',
    {
      path: named,
    },
  );
}
