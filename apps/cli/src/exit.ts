export const EXIT = { done: 0, failed: 1, refused: 2 } as const;

/** A fault that the user can mend. It is printed as it stands, with no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.refused,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system or PostgreSQL error, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}
