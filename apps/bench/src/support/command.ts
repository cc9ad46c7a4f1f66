/** A mistake in the options, which needs no stack trace. */
export class UsageError extends Error {}

export function numberOption(name: string, text: string, min: number, max: number): number {
  const value = Number(text);
  if (value >= min && value <= max) return value;
  throw new UsageError(`--${name} must be a number from ${min} to ${max}.`);
}

/** Exits with 1 if `main` fails, and with 2 if it was called wrongly. */
export function runCommand(main: () => Promise<void>): void {
  main().catch((error: NodeJS.ErrnoException) => {
    const isUsage = error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS');
    console.error(isUsage ? error.message : error);
    process.exit(isUsage ? 2 : 1);
  });
}
