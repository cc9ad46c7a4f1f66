interface Line {
  running: Promise<void>;
  /** The run that starts after it, which everyone who asks meanwhile shares. */
  next?: Promise<void>;
}

/** Runs work for a key once at a time, and once more for all who asked while it ran. It must not throw. */
export class OneAtATime {
  private readonly lines = new Map<string, Line>();

  run(key: string, work: () => Promise<void>): Promise<void> {
    const line = this.lines.get(key);
    if (line) return (line.next ??= line.running.then(() => this.run(key, work)));
    const running = work().finally(() => this.lines.delete(key));
    this.lines.set(key, { running });
    return running;
  }

  async finish(): Promise<void> {
    await Promise.all([...this.lines.values()].map(({ running, next }) => next ?? running));
  }
}
