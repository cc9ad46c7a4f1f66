import { type Limit, type Rule, strictestBand } from '../limits';
import { inUnit, say, type Unit } from '../quantities';
import { type Calculation, check, statedCheck, type Worksheet } from '../verdicts';

const READING: Rule = { id: 'instrument.reading', title: 'Reading', unit: '1' };
const CERTIFICATE: Rule = { id: 'instrument.certificate', title: 'Outside service', unit: '1' };

const PLANTS_OWN = { specification: 'The plant', mark: 'plant' } as const;

export interface CheckPoint {
  /** The test weight, the measured volume, or what the reference instrument read. */
  reference: number;
  reading: number;
  /** The unit in which both are shown. */
  unit: Unit;
  /** How far the reading may be off, either way. */
  tolerance?: number;
}

export interface InstrumentCheckInput {
  points: CheckPoint[];
  /** A tolerance in percent of the reference. Where a point has its own too, the larger applies. */
  percent?: number;
  /** What an outside service's certificate says. */
  certified?: 'passed' | 'failed';
}

function allowanceOf({ reference, tolerance }: CheckPoint, percent?: number): number | undefined {
  if (percent === undefined) return tolerance;
  return Math.max((Math.abs(reference) * percent) / 100, tolerance ?? 0);
}

function limitOf({ reference, unit }: CheckPoint, allowance?: number): Limit {
  const source = "The instrument's own tolerance";
  const bounds = allowance !== undefined && {
    lower: inUnit(reference - allowance, unit).value,
    upper: inUnit(reference + allowance, unit).value,
  };
  return { rule: READING.id, unit, source, ...PLANTS_OWN, ...bounds };
}

function writeError({ reference, reading, unit }: CheckPoint, name: string, on: Worksheet): void {
  const ofChange: Partial<Record<Unit, Unit>> = { F: 'dF', C: 'dC' };
  on.write(reference, { label: `${name}: reference`, unit });
  on.write(reading - reference, {
    label: `${name}: error`,
    formula: 'reading − reference',
    unit: ofChange[unit] ?? unit,
  });
}

/** No book that Castbook has read gives these tolerances, so the only ones are the plant's. */
export const instrumentCheck: Calculation<InstrumentCheckInput> = {
  name: 'instrument-check',
  work({ points, percent, certified }, sheet) {
    points.forEach((point, index) => {
      const subject = `Point ${index + 1}`;
      writeError(point, subject, sheet);
      const allowance = allowanceOf(point, percent);
      if (allowance === undefined && certified) return;
      const band = strictestBand([limitOf(point, allowance)], {});
      const note =
        allowance === undefined
          ? say`The plant has given this instrument no tolerance.`
          : undefined;
      sheet.add(check(READING, band, point.reading, { subject, note, unit: point.unit }));
    });

    if (!certified) return;
    const source = "The outside service's certificate";
    const limit = { rule: CERTIFICATE.id, unit: CERTIFICATE.unit, source, ...PLANTS_OWN };
    const note = say`The certificate says that it ${certified}.`;
    sheet.add(statedCheck(CERTIFICATE, limit, certified === 'passed' ? 'pass' : 'fail', note));
  },
};
