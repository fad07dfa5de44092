#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';

/** Exit code 1 is kept for an agreement that was missed, or a test that failed. */
const BAD_USAGE_OR_INPUT = 2;

// A reader that has seen enough, such as `head`, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`availkit: cannot write the report: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : BAD_USAGE_OR_INPUT);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  const isHelp = error instanceof CommanderError && error.exitCode === 0;
  if (!(error instanceof CommanderError)) (await import('./messages.ts')).showError(error);
  process.exitCode = isHelp ? 0 : BAD_USAGE_OR_INPUT;
}
