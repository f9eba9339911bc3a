// Runs that must not overlap take turns. Lock libraries know that a holder was killed only by waiting, which each rebuild after
// a kill would pay for. Here each run puts down a file with its own name, and goes ahead if it then sees no other.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCode } from './causes.js';
import { HOST } from './partial-file.js';

const CLAIM = /^lock\.([\w-]+)\.(\d+)\./;
const PULSE_MS = 2000;
/** A claim that has not been renewed for this long is void. A process on this machine gets longer, as it may be busy. */
const SILENCE_MS = { here: 600_000, elsewhere: 30_000 };

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
}

function isVoid(file: string, host: string, pid: number): boolean {
  const silence = Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (host !== HOST) return silence > SILENCE_MS.elsewhere;
  // In a container, every run may have the same process number.
  if (pid === process.pid && silence > process.uptime() * 1000) return true;
  return !isAlive(pid) || silence > SILENCE_MS.here;
}

/** The name of a claim that holds. */
function findHolder(folder: string, own: string): string | undefined {
  return fs.readdirSync(folder).find((name) => {
    const [, host, pid] = CLAIM.exec(name) ?? [];
    const file = path.join(folder, name);
    if (host === undefined || file === own) return false;
    if (!isVoid(file, host, Number(pid))) return true;
    fs.rmSync(file, { force: true });
    return false;
  });
}

/**
 * Takes the lock of a folder, and gives the function that releases it. `onWait` is called once, if there is a wait, and
 * is told whether that is for another process.
 */
export async function lock(
  folder: string,
  signal: AbortSignal | undefined,
  onWait: (isForAnother: boolean) => void,
): Promise<() => void> {
  const ofProcess = `lock.${HOST}.${process.pid}.`;
  const own = path.join(folder, ofProcess + crypto.randomUUID());
  for (let tries = 0; ; tries++) {
    fs.writeFileSync(own, '');
    const holder = findHolder(folder, own);
    if (holder === undefined) break;
    fs.unlinkSync(own);
    if (tries === 0) onWait(!holder.startsWith(ofProcess));
    // Two that backed off from each other must not come back at the same moment.
    await sleep(20 + 80 * Math.random());
    signal?.throwIfAborted();
  }
  const pulse = setInterval(() => fs.utimes(own, new Date(), new Date(), () => {}), PULSE_MS).unref();
  return () => {
    clearInterval(pulse);
    fs.rmSync(own, { force: true });
  };
}
