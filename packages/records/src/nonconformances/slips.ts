import { slipConfirmationSchema } from '@castbook/contracts';
import { remembered, sourceOf, type PlantRecord, type PourFile, type RecordOf } from '../core';

export const SLIP_CONFIRMATION = {
  name: 'slip-confirmation',
  title: 'Typing slip confirmed',
  schema: slipConfirmationSchema,
};

/** A value that was mistyped, put right at once by its author, and seen by a second person. */
export interface Slip {
  mistyped: PlantRecord[];
  correction: PlantRecord;
  confirmation: RecordOf<typeof SLIP_CONFIRMATION>;
}

/** A confirmation vouches for one value, so it lapses if that is changed or withdrawn in turn. */
export const slipsOf = remembered((file: PourFile): Slip[] =>
  file.current(SLIP_CONFIRMATION).flatMap((confirmation) => {
    const correction = file.whole.record(confirmation.body.data.correctionId);
    if (!correction || !file.whole.isCurrent(correction)) return [];
    const mistyped = file.whole.versionsOf(correction).filter((each) => each !== correction);
    return { mistyped, correction, confirmation };
  }),
);

/** The slip that a failure came from, itself or through what Castbook worked out from it. */
export function slipBehind(file: PourFile, failure: PlantRecord): Slip | undefined {
  const slips = slipsOf(file);
  const source = slips.length > 0 ? sourceOf(failure, file.whole.records) : undefined;
  return slips.find(({ mistyped }) => mistyped.some(({ id }) => id === source?.id));
}

/** True for a record that was written while the mistyped value stood. */
export function isDuringSlip(
  file: PourFile,
  { mistyped, correction }: Slip,
  record: PlantRecord,
): boolean {
  const placeOf = (id?: string): number => file.whole.records.findIndex((each) => each.id === id);
  const place = placeOf(record.id);
  return placeOf(mistyped[0]?.id) <= place && place < placeOf(correction.id);
}

/** The slips that explain all of these failures, or none. A repeat goes with what it repeats. */
export function slipsExplaining(
  file: PourFile,
  evidence: { recordId: string; fingerprint: string }[],
): Slip[] {
  if (slipsOf(file).length === 0) return [];
  const slips = evidence.map(({ recordId, fingerprint }) => {
    const first = evidence.find((each) => each.fingerprint === fingerprint);
    const [failure, repeated] = [recordId, first?.recordId].map((id) =>
      file.whole.record(id ?? ''),
    );
    const slip = repeated && slipBehind(file, repeated);
    return slip && failure && isDuringSlip(file, slip, failure) ? slip : undefined;
  });
  return slips.includes(undefined) ? [] : [...new Set(slips as Slip[])];
}
