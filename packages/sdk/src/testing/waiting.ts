import { setTimeout } from 'node:timers/promises';

/** Waits in real time, and gives whether it came true. It counts turns, so a busy machine is given longer. */
export async function cameTrue(isTrue: () => boolean, milliseconds: number): Promise<boolean> {
  for (let left = milliseconds; !isTrue(); left--) {
    if (left <= 0) return false;
    await setTimeout(1);
  }
  return true;
}

/** Lets what is on its way over loopback arrive. */
export async function pause(milliseconds: number): Promise<void> {
  await cameTrue(() => false, milliseconds);
}
