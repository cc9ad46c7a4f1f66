import { day, list, type Person, personSchema, reference } from '@castbook/contracts';
import { dayOf, instantAt } from '@castbook/engine';
import * as z from 'zod/mini';
import type { Values } from '@/components/forms/values';

const lastDay = day('Last day of access');

/** The forms ask for a last day, where the API takes an instant. */
export const personFormSchema = z.extend(
  z.pick(personSchema, { name: true, login: true, role: true }),
  {
    projectIds: personSchema.shape.projectIds,
    lastDay: z.optional(lastDay),
  },
);

export const changeFormSchema = z.omit(personFormSchema, { login: true });

export const invitationFormSchema = z.extend(personFormSchema, {
  projectIds: list('Projects', reference('Project', 'project'), {
    min: 1,
    help: 'An inspector sees only these.',
  }),
  lastDay,
});

export function formValuesOf(
  { name, role, projectIds, expiresAt }: Person,
  timeZone: string,
): Values {
  return { name, role, projectIds, lastDay: expiresAt && dayOf(expiresAt, timeZone) };
}

/** Access lasts to the end of the last day, in the plant's zone. */
export function personFrom({ lastDay, ...person }: Values, timeZone: string): Values {
  if (typeof lastDay !== 'string') return person;
  return { ...person, expiresAt: instantAt(`${lastDay}T23:59`, timeZone) };
}
