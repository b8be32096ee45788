import fs from 'node:fs';

/** Whether a process of this user has the id. */
export function isRunning(pid: number): boolean {
  try {
    // A killed process keeps its id, as a zombie, until its parent takes notice.
    const isZombie = (): boolean => /\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return pid > 0 && process.kill(pid, 0) && !(process.platform === 'linux' && isZombie());
  } catch {
    return false;
  }
}
