import * as z from 'zod/mini';
import { attachment, choice, day, id, text } from '../fields';
import { retiredField } from '../plant';

export const CERTIFIED_WORK_NAMES = {
  'quality-control': 'All quality control',
  stressing: 'Stressing',
  'fresh-concrete': 'Testing fresh concrete',
  strength: 'Testing strength',
  inspection: 'Inspecting products',
} as const;

export type CertifiedWork = keyof typeof CERTIFIED_WORK_NAMES;

export const certificationSchema = z.strictObject({
  userId: id(),
  person: text('Person'),
  title: text('Certification', { max: 100, help: 'Such as PCI Level II.' }),
  covers: choice('What it is for', CERTIFIED_WORK_NAMES),
  expiresOn: day('Expires on', { help: 'Their work after this day is flagged.' }),
  certificate: z.optional(attachment('Certificate')),
  retired: retiredField,
});
