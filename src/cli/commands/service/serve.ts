import { countOf } from '../../../document/escaping.js';
import { startService, type ServiceOptions } from '../../../server/index.js';
import { KEY_VARIABLE, loadKeys } from '../../../server/keys.js';
import { settingsResolver } from '../../../workspace/config/model.js';
import { openProject } from '../../../workspace/project.js';
import { hint, printLine } from '../../output.js';
import { stopSignal, usualThreads } from './lifetime.js';

export interface ServeFlags extends Omit<ServiceOptions, 'keys' | 'settings' | 'threads'> {
  keys?: string;
  threads?: number;
  config?: string;
  minConfidence?: number;
}

export async function run(flags: ServeFlags): Promise<void> {
  const keys = loadKeys(flags.keys, process.env[KEY_VARIABLE], hint);
  const { config } = await openProject({ config: flags.config });
  // A caller chooses a text's name, and must not choose its rules with it.
  if (config.overrides.length > 0) hint('The config\'s "overrides" are for files, and do not apply to requests.');
  const settings = settingsResolver({ ...config, overrides: [] }, flags.minConfidence)('');

  const service = await startService({ ...flags, keys, settings, threads: flags.threads ?? usualThreads() }, hint);
  const stopped = stopSignal();
  await printLine(`Listening on ${service.url}`);
  await stopped;
  const last = await service.stop();
  if (last) hint(`${flags.audit}: ${countOf(last.entry, 'entry', 'entries')}; the last hash is ${last.hash}`);
}
