#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { printable } from '../../shared/1-text/printable';
import { collectDeadKernels } from '../engine/2-threads/dead-kernels';
import { needsPreparing, prepareExit } from '../engine/2-threads/prepare-exit';
import { systemLabel } from '../library/system-label';
import { commandLineArguments } from './arguments';
import { EXIT, reportFailure, setExitStatus } from './exit-status';
import { print, printError, wasListingAbandoned } from './terminal';

interface CommandModule {
  /** Gives the command, which is named after its file, a description, options and an action. */
  default(command: Command): void;
  /** For what the parser cannot express. */
  rewriteArguments?(args: string[]): string[];
}

const modules = import.meta.glob<CommandModule>(['./commands/*.ts', '!**/*.test.ts']);
const COMMANDS = new Map(Object.entries(modules).map(([file, load]) => [file.slice('./commands/'.length, -3), load]));

const HELP_FOOTER = `
Exit status:
  0  done
  1  findings, or a refusal because data would be lost
  2  wrong usage or an I/O error

Run "mojiscope COMMAND --help" for a command's options and examples.`;

function resolveSystemLabels(command: Command): void {
  for (const name of ['from', 'expect']) {
    const label: unknown = command.getOptionValue(name);
    if (typeof label === 'string') command.setOptionValue(name, systemLabel(label));
  }
}

function createProgram(): Command {
  return new Command('mojiscope')
    .description('Find out what encoding a file is in and what went wrong with it, fix it, and convert it.')
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => resolveSystemLabels(command))
    .addHelpText('after', HELP_FOOTER)
    .configureOutput({
      writeOut: (text) => print(text.trimEnd()),
      writeErr: (text) => printError(text.trimEnd()),
      outputError: (text, write) => write(text.replace(/^error:/, 'mojiscope:').replace(/[^\n]+/g, printable)),
    });
}

async function run(args: string[]): Promise<void> {
  const program = createProgram();
  if (args.length > 0 && !COMMANDS.has(args[0]) && existsSync(args[0])) {
    program.showHelpAfterError('To look at a file, run "mojiscope inspect FILE" or "mojiscope open FILE".');
  }
  // Start-up is most of a small job, so the other commands are loaded only to list them.
  const chosen = COMMANDS.has(args[0]);
  let rewritten = args;
  for (const [name, load] of COMMANDS) {
    if (chosen && name !== args[0]) continue;
    const module = await load();
    module.default(program.command(name));
    if (chosen) rewritten = module.rewriteArguments?.(args) ?? args;
  }
  await program.parseAsync(rewritten, { from: 'user' });
}

async function end(): Promise<void> {
  if (needsPreparing()) await prepareExit();
  // Taking the heap apart would be a thirtieth of a small job. Only a Windows console may still be being written to.
  else if (process.platform !== 'win32') process.exit();
}

if (process.versions.electron) collectDeadKernels();

run(commandLineArguments())
  .catch((error: unknown) => {
    if (error instanceof CommanderError) setExitStatus(error.exitCode === 0 ? EXIT.done : EXIT.error);
    else if (!wasListingAbandoned()) reportFailure(error);
  })
  .then(end);
