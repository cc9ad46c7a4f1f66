import fs from 'node:fs';

/** The parent's parent, if the parent is only the shell in which npm runs a script. */
function beyondShell() {
  try {
    const stat = fs.readFileSync(`/proc/${process.ppid}/stat`, 'utf8');
    return /^\d+ \((?:ba|da)?sh\) \S (\d+)/.exec(stat)?.[1];
  } catch {
    return undefined;
  }
}

/** A killed npm passes no signal on. The server must not stay behind, holding the port. */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const lineage = () => `${process.ppid} ${beyondShell()}`;
  const atStart = lineage();
  const watch = setInterval(() => {
    if (lineage() === atStart) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}
