import type { ProjectOptions } from '../../../workspace/project.js';
import { withProjectOptions, type DefineCommand } from '../../options.js';
import { hint } from '../../output.js';

const mcp: DefineCommand = (program) => {
  const command = program
    .command('mcp')
    .description('serve the checks to an agent over MCP, on standard input and output');
  withProjectOptions(command).action(async (options: ProjectOptions) => {
    const root = await (await import('../../../integrations/mcp/server.js')).serveMcp(options);
    hint(`Serving MCP on standard input and output, for the files under ${root}.`);
  });
};

export const AGENT_COMMANDS: DefineCommand[] = [mcp];
