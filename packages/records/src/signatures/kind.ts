import {
  MEANING_NAMES,
  MEANINGS_OF_ROLE,
  ROLE_NAMES,
  signatureSchema,
  WORK_STEP_NAMES,
  type Role,
  type WorkStep,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind } from '../core';
import { linePiece } from '../pours';
import { recordsIn, refuseUnlessSeen } from './signed-records';

export function nameOfSigned(step?: WorkStep): string {
  return step ? WORK_STEP_NAMES[step] : 'Whole record';
}

/** It has no route of a kind's own, because signing asks for the password. */
export const signatureKind = pourKind({
  name: 'signature',
  title: 'Signed',
  permission: 'read',
  step: 'piece',
  final: true,
  schema: signatureSchema,
  label: ({ meaning, step }) => `${nameOfSigned(step)}, ${MEANING_NAMES[meaning].toLowerCase()}`,
  admit({ data, author }, file) {
    const role = author.role as Role;
    if (!MEANINGS_OF_ROLE[role].includes(data.meaning)) {
      throw new Refusal('meaning', `This meaning is not open to the role ${ROLE_NAMES[role]}.`);
    }
    const projectId = linePiece(file, data.pieceId).project.id;
    const records = recordsIn(file.records, { ...data, projectId });
    refuseUnlessSeen(records, data.hash);
    if (data.meaning === 'authored' && !records.some((each) => each.author.id === author.id)) {
      throw new Refusal('meaning', 'None of these entries is yours.');
    }
  },
});
