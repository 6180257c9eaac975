import type { DefineCommand } from '../../options.js';

export const SERVICE_COMMANDS: DefineCommand[] = [];
