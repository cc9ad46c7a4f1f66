import type { Force, Length, Moment } from '../quantities';
import { Worksheet, type Calculation } from '../verdicts';
import { transferCalculation, type TransferInput } from './transfer';

/** A strand takes up its force over this many diameters (BDM 9.4.7). */
export const TRANSFER_DIAMETERS = 60;

export interface TransferPlace {
  name: string;
  fromEnd: Length;
  force: Force;
  eccentricity: Length;
  moment: Moment;
}

export interface TransferAlongInput extends Pick<
  TransferInput,
  'section' | 'strength' | 'bondedReinforcement'
> {
  places: TransferPlace[];
}

/** The stresses at transfer at several places, since any one of them may govern. */
export const transferAlongCalculation: Calculation<TransferAlongInput> = {
  name: 'transfer-along',
  work({ places, ...piece }, sheet, limits) {
    for (const { name, fromEnd, ...place } of places) {
      const own = new Worksheet();
      own.write(fromEnd, { label: 'Distance from the end', unit: 'ft' });
      transferCalculation.work({ ...piece, ...place }, own, limits);
      sheet.working.push(
        ...own.working.map((step) => ({ ...step, label: `${name}: ${step.label}` })),
      );
      sheet.add(
        own.checks.map((check) => ({
          ...check,
          subject: `${name}, ${check.subject?.toLowerCase()}`,
        })),
      );
    }
  },
};
