import type { DefineCommand } from '../../options.js';

export const AGENT_COMMANDS: DefineCommand[] = [];
