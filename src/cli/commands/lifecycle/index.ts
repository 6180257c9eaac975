import type { DefineCommand } from '../../options.js';

export const LIFECYCLE_COMMANDS: DefineCommand[] = [];
