/** Kills a process and, if it leads a group, whatever it has started. */
export function killGroup(pid: number): void {
  for (const target of [-pid, pid]) {
    try {
      process.kill(target, "SIGKILL");
      return;
    } catch {
      // It leads no group, as on Windows, or it has already ended.
    }
  }
}
