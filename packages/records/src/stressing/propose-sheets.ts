import { formatStrandNumbers } from '@castbook/contracts';
import {
  formatValue,
  inUnit,
  isHarped,
  LimitBook,
  quantity,
  roundTo,
  strandPathLength,
  STRESSING_RULES,
  type Unit,
  type UnitSystem,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { bedOf, lineOf, pourLimits } from '../pours';
import type { StrandSteel } from '../projects';
import { bedPatternOf, strandsOnBedOf } from './bed-pattern';
import { strandsWithoutSheet } from './groups';
import { sheetsOf } from './sheet';

/** A sheet's fields as they would be typed. */
export interface SheetProposal extends Record<string, unknown> {
  strands: string;
  name?: string;
  pieceId?: string;
  size?: string;
  jackId?: string;
  packId?: string;
}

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
  const added = lineOf(file).flatMap(({ mark: { data } }) => {
    const strands = strandsOnBedOf(file, data);
    const harp = data.harp?.value ?? quantity(data.length.value / 2, 'in');
    return numbers
      .flatMap((number) => strands.get(number) ?? [])
      .map((strand) => strandPathLength(strand, data.length.value, harp) - data.length.value);
  });
  return total(added) / numbers.length;
}

/** A sheet for these strands, from the bed, the marks, and the jack and pack of the last sheet. */
export function proposeSheet(file: PourFile, numbers: number[], units: UnitSystem): SheetProposal {
  const typed = (amount: number, unit: Unit): string => formatValue(inUnit(amount, unit), units);
  const bed = bedOf(file).data;
  const steel = bedPatternOf(file)?.strands[(numbers[0] ?? 1) - 1]?.steel;
  const sheets = sheetsOf(file).map(({ body }) => body.data);
  const last = sheets.at(-1);
  const added = numbers.length > 0 ? lengthAddedByHarping(file, numbers) : 0;
  const inConcrete = total(lineOf(file).map((piece) => piece.mark.data.length.value));
  const finalForce = steel?.finalForce;
  return {
    method: last?.method ?? 'single',
    strands: formatStrandNumbers(numbers),
    size: steel?.size,
    jackId: last?.jackId,
    packId: sheets.findLast(({ size }) => size === steel?.size)?.packId,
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
    tapeAfterSeating: (last ?? bed).tapeAfterSeating,
  };
}

function nameOfSheet({ name }: StrandSteel, harped: boolean): string {
  if (!name) return harped ? 'Harped' : 'Straight';
  return harped ? `${name}, harped` : name;
}

/** For the strands that have none yet, a sheet for each group's straight ones and one for its harped. */
export function proposeSheets(file: PourFile, units: UnitSystem): SheetProposal[] {
  const missing = strandsWithoutSheet(file);
  const strands = (bedPatternOf(file)?.strands ?? [])
    .map((strand, index) => ({ ...strand, number: index + 1 }))
    .filter(({ number }) => missing.includes(number))
    .sort((a, b) => (a.group ?? 0) - (b.group ?? 0));
  const names = sheetsOf(file).map(({ body }) => body.data.name);
  return [...new Set(strands.map(({ steel }) => steel))].flatMap((steel) =>
    [false, true].flatMap((harped) => {
      const numbers = strands
        .filter((strand) => strand.steel === steel && isHarped(strand) === harped)
        .map(({ number }) => number);
      if (numbers.length === 0) return [];
      const name = nameOfSheet(steel, harped);
      return {
        ...proposeSheet(file, numbers, units),
        name: names.includes(name) ? `${name} ${names.length + 1}` : name,
      };
    }),
  );
}
