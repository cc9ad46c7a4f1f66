import { SPECIFICATION_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, group, instant, list, reference, text, withDefault } from '../fields';
import { retiredField } from '../plant';
import { limitScopeField, RULE_NAMES, writtenLimitField } from './limit';

export const limitSourceField = text('Source', {
  help: 'The document and clause. Every inspector can read it, so name no project.',
});

/** Only what differs from the built-in one is kept, so no limit can claim a mark it has not earned. */
export const ownSpecificationSchema = z.strictObject({
  name: text('Name', { max: 80 }),
  copyOf: z.optional(
    choice('Copy of', SPECIFICATION_NAMES, {
      help: 'With none, it starts empty and is added to a base, as an agency is.',
    }),
  ),
  version: withDefault(count('Version', { min: 1 }), 1),
  limits: withDefault(
    list(
      'Set by the plant',
      group('Limit', { ...writtenLimitField.shape, source: limitSourceField }),
    ),
    [],
  ),
  removed: withDefault(list('Removed', limitScopeField), []),
  retired: retiredField,
});

export const confirmationSchema = z.strictObject({
  rule: choice('Rule', RULE_NAMES),
  /** Each limit as `figuresOf` gives it. One whose figures change is no longer among them. */
  figures: z
    .array(z.string().check(z.maxLength(2000)))
    .check(z.minLength(1, 'Choose at least one limit.'), z.maxLength(200)),
  reference: text('Checked against', { help: 'Your copy: its edition, and the table or page.' }),
  by: text('Confirmed by'),
  at: instant('Confirmed'),
  retired: retiredField,
});

export const overrideSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  ...writtenLimitField.shape,
  approver: text('Approved by', { help: 'Who agreed to it for the owner.' }),
  agreement: text('Written agreement', { help: "The letter's or the request's reference." }),
  retired: retiredField,
});
