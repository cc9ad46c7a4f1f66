import { formatStrandNumbers } from '@castbook/contracts';
import {
  formatValue,
  inUnit,
  isHarped,
  LimitBook,
  type PatternStrand,
  quantity,
  roundTo,
  strandPathLength,
  STRESSING_RULES,
  type Unit,
  type UnitSystem,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { bedOf, lineOf, pourLimits } from '../pours';
import { bedPatternOf } from './bed-pattern';
import { strandsWithoutSheet } from './groups';
import { sheetsOf } from './sheet';

/** A sheet's fields as they would be typed. */
export type SheetProposal = Record<string, string | undefined>;

const USUAL_INITIAL_SHARE = 0.1;
const GAUGE_STEPS = { us: quantity(100, 'lb'), si: quantity(0.5, 'kN') };

function total(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** A round figure near a tenth of the final force, unless an agency caps it. */
function initialForceFor(finalForce: number, file: PourFile, units: UnitSystem): number {
  const limits = new LimitBook(pourLimits(file));
  const max = limits.band(STRESSING_RULES.initialTension.id, { postTensioned: false })?.upper;
  const force = Math.min(finalForce * USUAL_INITIAL_SHARE, max?.value ?? Infinity);
  return roundTo(force, GAUGE_STEPS[units], 'down');
}

/** What harping through every piece of the line adds to these strands, on average. */
function lengthAddedByHarping(file: PourFile, numbers: number[]): number {
  const added = lineOf(file).flatMap(({ mark: { data } }) =>
    numbers.map((number) => {
      const strand = data.strands[number - 1];
      if (!strand) return 0;
      const path: PatternStrand = {
        x: strand.x.value,
        y: strand.y.value,
        endY: strand.endY?.value,
      };
      const harp = data.harp?.value ?? quantity(data.length.value / 2, 'in');
      return strandPathLength(path, data.length.value, harp) - data.length.value;
    }),
  );
  return total(added) / numbers.length;
}

/** A sheet for these strands, from the bed, the marks, and the jack and pack of the last sheet. */
export function proposeSheet(file: PourFile, numbers: number[], units: UnitSystem): SheetProposal {
  const typed = (amount: number, unit: Unit): string => formatValue(inUnit(amount, unit), units);
  const bed = bedOf(file).data;
  const mark = bedPatternOf(file)?.mark.data;
  const last = sheetsOf(file).at(-1)?.body.data;
  const added = numbers.length > 0 ? lengthAddedByHarping(file, numbers) : 0;
  const inConcrete = total(lineOf(file).map((piece) => piece.mark.data.length.value));
  const finalForce = mark?.finalForce;
  return {
    method: last?.method ?? 'single',
    strands: formatStrandNumbers(numbers),
    size: mark?.strandSize,
    jackId: last?.jackId,
    packId: last?.packId,
    finalForce: finalForce?.typed,
    initialForce: finalForce && typed(initialForceFor(finalForce.value, file, units), 'kip'),
    length: added > 0 ? typed(bed.length.value + added, 'ft') : bed.length.typed,
    deadEndSeating: bed.deadEndSeating?.typed,
    liveEndSeating: bed.liveEndSeating?.typed,
    bedShortening: bed.shortening?.typed,
    concreteLength:
      inConcrete > 0 && inConcrete < bed.length.value ? typed(inConcrete, 'ft') : undefined,
    strandTemperature: last?.strandTemperature?.typed,
    concreteTemperature: last?.concreteTemperature?.typed,
  };
}

/** A sheet for the straight strands that have none yet, and one for the harped. */
export function proposeSheets(file: PourFile, units: UnitSystem): SheetProposal[] {
  const pattern = bedPatternOf(file)?.strands ?? [];
  const harped = pattern.flatMap((strand, index) => (isHarped(strand) ? [index + 1] : []));
  const missing = strandsWithoutSheet(file);
  const groups = {
    Straight: missing.filter((number) => !harped.includes(number)),
    Harped: missing.filter((number) => harped.includes(number)),
  };
  const names = sheetsOf(file).map(({ body }) => body.data.name);
  return Object.entries(groups)
    .filter(([, numbers]) => numbers.length > 0)
    .map(([name, numbers]) => ({
      ...proposeSheet(file, numbers, units),
      name: names.includes(name) ? `${name} ${names.length + 1}` : name,
    }));
}
