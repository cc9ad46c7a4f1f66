import { Refusal, type Phrase } from '@castbook/engine';
import * as z from 'zod/mini';

/** Every way in which a request can be turned down, with its HTTP status. */
export const PROBLEM_STATUSES = {
  refused: 400,
  'signed-out': 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'gate-shut': 409,
  'too-large': 413,
  doubted: 422,
  throttled: 429,
  fault: 500,
  unavailable: 503,
  'disk-full': 507,
} as const;

export type ProblemCode = keyof typeof PROBLEM_STATUSES;

/** A value that is possible but unlikely. It is queried once, and kept if the user confirms it. */
export interface Doubt {
  field: string;
  question: Phrase;
  /** It arose only at the server, after the entry was saved on a tablet. */
  unasked?: boolean;
}

export interface ProblemDetails {
  code: ProblemCode;
  message: string;
  field?: string;
  doubts?: Doubt[];
}

export class Problem extends Error implements ProblemDetails {
  override readonly name = 'Problem';
  readonly field?: string;
  readonly doubts?: Doubt[];

  constructor(
    readonly code: ProblemCode,
    message: string,
    { field, doubts }: Pick<ProblemDetails, 'field' | 'doubts'> = {},
  ) {
    super(message);
    this.field = field;
    this.doubts = doubts;
  }
}

export function notFound(what: string): Problem {
  return new Problem('not-found', `This ${what} was not found.`);
}

/** What a user is told of an error. Undefined for a fault of Castbook's own. */
export function detailsOf(error: unknown): ProblemDetails | undefined {
  if (error instanceof Refusal) {
    return { code: 'refused', field: error.field, message: error.message };
  }
  if (!(error instanceof Problem)) return undefined;
  return { code: error.code, field: error.field, message: error.message, doubts: error.doubts };
}

export const problemSchema = z.object({
  error: z.object({
    code: z.enum(Object.keys(PROBLEM_STATUSES)),
    message: z.string(),
    field: z.optional(z.string()),
  }),
});
