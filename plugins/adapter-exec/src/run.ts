import { spawn } from 'node:child_process';
import { setTimeout as rest } from 'node:timers/promises';
import {
  type AdapterContext,
  backOff,
  endProcessGroup,
  environmentFor,
  every,
  formatDuration,
  keepRunning,
  logLines,
  type Observation,
  plural,
  SECOND,
  type Subject,
} from '@availkit/sdk';
import type { Config, Program } from './config.ts';
import { linesIn } from './lines.ts';

/** Between asking a program to end and ending it. */
const GRACE = 2 * SECOND;
const REST_PER_FAULT = 0.2;
const LONGEST_BACK_OFF = 30 * SECOND;

type Context = AdapterContext<Config>;

/** One that fails does not stop the others. */
export async function run(context: Context): Promise<void> {
  const keep = (program: Program) => async (own: Context) => {
    if (program.every) return every(own, program.every, () => runOnce(program, own));
    await runOnce(program, own);
    if (!own.signal.aborted) {
      throw new Error('it ended. If it is meant to, say how often to run it with "every"');
    }
  };
  await Promise.all(
    context.config.programs.map((program) => keepRunning(context, program.name, keep(program), program)),
  );
}

/** Rejects unless it exits with code 0. */
async function runOnce(program: Program, context: Context): Promise<void> {
  const { name, command, env, labels, timeout } = program;
  const { clock, folder, signal, warn, count, log } = context;
  const child = spawn(command[0], command.slice(1), {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
    ...environmentFor(env),
  });
  const ended = new Promise<string | undefined>((resolve) => {
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(`${command[0]} cannot be run (${code}). Check its path`),
    );
    child.on('close', (code, how) =>
      resolve(how ? `it was ended by ${how}` : code ? `it exited with code ${code}` : undefined),
    );
  });
  let lastSaid = '';
  logLines(child.stderr, (line) => log(`${name}: ${(lastSaid = line)}`));

  let killer: NodeJS.Timeout | undefined;
  let isKilled = false;
  const kill = (): void => {
    isKilled = true;
    endProcessGroup(child, 'SIGKILL');
    // Something that left its group may still hold these.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const end = (): void => {
    endProcessGroup(child, 'SIGTERM');
    killer ??= setTimeout(kill, GRACE);
  };
  let heardAt = clock.now();
  let [isSilent, isWriting] = [false, false];
  const silence = setTimeout(() => isWriting || ((isSilent = true), end()), timeout);
  signal.addEventListener('abort', end);
  try {
    for await (const { groups, faults } of linesIn(child.stdout)) {
      if (isKilled) break;
      isWriting = true;
      if (faults.length > 0) {
        count('observations_refused', faults.length);
        warn({
          code: 'invalid-observation',
          message: `${name} printed ${plural(faults.length, 'line')} that cannot be taken. The first is ${faults[0]}.`,
        });
      }
      await Promise.all(
        groups.map(([subject, observations]) =>
          writePatiently({ ...subject, labels: { ...subject.labels, ...labels } }, observations, context),
        ),
      );
      // A line that is no observation is costly to refuse, and nothing else would hold a flood of them back.
      await rest(faults.length * REST_PER_FAULT);
      [heardAt, isWriting] = [clock.now(), false];
      silence.refresh();
    }
  } catch (error) {
    if (!killer) throw (kill(), error);
  } finally {
    await ended;
    clearTimeout(silence);
    clearTimeout(killer);
    signal.removeEventListener('abort', end);
    endProcessGroup(child, 'SIGKILL');
  }
  if (signal.aborted) return;
  if (isSilent) {
    throw Object.assign(new Error(`it printed no line for ${formatDuration(timeout / SECOND)}`), {
      aliveAt: heardAt,
    });
  }
  const fault = await ended;
  if (fault) throw new Error(lastSaid ? `${fault}, saying: ${lastSaid}` : fault);
}

/** Meanwhile the program's output is not read, which holds the program up. */
async function writePatiently(
  subject: Subject,
  observations: Observation[],
  { sink, clock, signal, warn }: Context,
): Promise<void> {
  for (let failures = 1; ; failures++) {
    try {
      return void (await sink.write(subject, observations));
    } catch (error) {
      warn({
        code: 'held-up',
        message: `What a program printed is not being taken: ${(error as Error).message}`,
      });
      if (signal.aborted) return;
      await clock.sleep(backOff(failures, LONGEST_BACK_OFF), signal);
    }
  }
}
