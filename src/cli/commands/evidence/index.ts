import type { DefineCommand } from '../../options.js';

export const EVIDENCE_COMMANDS: DefineCommand[] = [];
