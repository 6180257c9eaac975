import type { DefineCommand } from '../options.js';
import { AGENT_COMMANDS } from './agents/index.js';
import { CHECKING_COMMANDS } from './checking/index.js';
import { EVIDENCE_COMMANDS } from './evidence/index.js';
import { LIFECYCLE_COMMANDS } from './lifecycle/index.js';
import { REVIEWING_COMMANDS } from './reviewing/index.js';
import { SERVICE_COMMANDS } from './service/index.js';

export const COMMAND_GROUPS: { heading: string; commands: DefineCommand[] }[] = [
  { heading: 'Check:', commands: CHECKING_COMMANDS },
  { heading: 'Mark and review:', commands: REVIEWING_COMMANDS },
  { heading: 'Gate and publish:', commands: LIFECYCLE_COMMANDS },
  { heading: 'Evidence:', commands: EVIDENCE_COMMANDS },
  { heading: 'Agents:', commands: AGENT_COMMANDS },
  { heading: 'Service:', commands: SERVICE_COMMANDS },
];
