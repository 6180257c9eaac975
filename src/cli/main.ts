#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { ClarityGateError } from '../document/errors.js';
import { packageVersion } from '../workspace/package-files.js';
import { COMMAND_GROUPS } from './commands/index.js';
import { tuneEngine } from './engine-flags.js';
import { EXIT, hint } from './output.js';

const program = new Command('clarity-gate')
  .description(
    'Finds unqualified claims, queues them for a person, and lets only reviewed, unchanged documents through.\nIt judges form, never truth.',
  )
  .version(packageVersion())
  // So that `promote --version` is the document's version.
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the usage.')
  .hook('preAction', tuneEngine)
  .exitOverride();

for (const { heading, commands } of COMMAND_GROUPS) {
  program.commandsGroup(heading);
  for (const define of commands) define(program);
}

// A reader that closes the pipe has what it wanted, but the run is unfinished, so it must not look like a pass.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') hint(`Cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? EXIT.closedPipe : EXIT.failed);
});

// With a listener, a limit on file size fails the write, with a message, and does not kill the run.
process.on('SIGXFSZ', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.failed;
  if (error instanceof ClarityGateError) hint(error.describe());
  else if (process.env.CLARITY_GATE_DEBUG) console.error(error);
  else if (!(error instanceof CommanderError)) {
    hint(`Internal error: ${String(error)}. Please report it; CLARITY_GATE_DEBUG=1 shows where it arose.`);
  }
}
