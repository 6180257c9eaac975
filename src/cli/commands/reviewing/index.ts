import type { DefineCommand } from '../../options.js';

export const REVIEWING_COMMANDS: DefineCommand[] = [];
