import type { Unit } from '@castbook/engine';
import * as z from 'zod/mini';

/** How a form asks for a field, and how a history or a spreadsheet shows it. */
export type Input =
  | { type: 'text'; long?: boolean; secret?: boolean }
  | { type: 'quantity'; unit: Unit; plausible?: [number, number] }
  | { type: 'number'; whole: boolean }
  | {
      type: 'choice';
      options: Record<string, string>;
      /** The same keys, in the words of a user who reads SI. */
      metricOptions?: Record<string, string>;
      /** The heading that each key of a long list comes under. */
      headings?: Record<string, string>;
    }
  /** A question is asked as Yes or No, because an unticked box may only have been overlooked. */
  | { type: 'flag'; isQuestion?: boolean }
  | { type: 'instant' }
  | { type: 'day' }
  /** The id of a definition of this kind, such as a `bed`. With `ofType`, its `type` must be that. */
  | { type: 'reference'; kind: string; ofType?: string }
  /**
   * The SHA-256 of an attachment. With `bulk`, it is JSON that is loaded with the pour's file.
   * With `viewable`, it must be a PDF or a picture.
   */
  | { type: 'attachment'; bulk?: boolean; viewable?: boolean }
  /** The id of a built-in specification or of one of the plant's own. */
  | { type: 'specification'; base: boolean }
  | { type: 'group' }
  | { type: 'list' };

/** The key under which a schema's metadata, and so OpenAPI, carries its `Input`. */
export const INPUT_KEY = 'x-input';

export interface FieldOptions {
  /** A short line under the field. */
  help?: string;
}

/** For `check`. It makes a schema a field, which forms and histories show. */
export function titled(
  title: string,
  input: Input,
  { help }: FieldOptions = {},
): z.core.$ZodCheck<unknown> {
  return z.meta({ title, ...(help && { description: help }), [INPUT_KEY]: input });
}
