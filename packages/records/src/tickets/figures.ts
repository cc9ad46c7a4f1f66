import { type batchSchema, valuesOf } from '@castbook/contracts';
import type * as z from 'zod/mini';

export type Batch = z.output<typeof batchSchema>;

/** Covers a change of unit, and is far finer than any scale. */
const SAME_WITHIN = 1e-5;

/** Each is a label, which a typed aggregate may lack, and an amount. */
type Figures = [label: string | undefined, amount: number][];

function figuresOf(batch: Batch): (Figures | undefined)[] {
  const { volume, addedWater, cementitious, cementitiousMaterials, aggregates, admixtures } =
    valuesOf(batch);
  const one = (amount?: number): Figures | undefined =>
    amount === undefined ? undefined : [['', amount]];
  const total = cementitiousMaterials?.reduce((sum, { weight }) => sum + weight, 0);
  const moistures = aggregates?.flatMap(({ stockpileId, freeMoisture }): Figures =>
    freeMoisture === undefined ? [] : [[stockpileId, freeMoisture]],
  );
  return [
    one(volume),
    one(addedWater),
    one(total ?? cementitious),
    cementitiousMaterials?.map(({ kind, weight }) => [kind, weight]),
    aggregates?.map(({ stockpileId, weight }) => [stockpileId, weight]),
    admixtures?.map(({ name, dose }) => [name.toLowerCase(), dose]),
    moistures,
  ];
}

function areAmong(some: Figures = [], all: Figures = []): boolean {
  return some.every(([label, amount]) =>
    all.some(
      ([otherLabel, other]) =>
        (label === undefined || otherLabel === undefined || label === otherLabel) &&
        Math.abs(amount - other) <= SAME_WITHIN * Math.abs(other),
    ),
  );
}

/** True if `whole` says all that `part` says. */
export function saysAllOf(whole: Batch, part: Batch): boolean {
  const figures = figuresOf(whole);
  return figuresOf(part).every((each, at) => areAmong(each, figures[at]));
}

/** True if neither contradicts the other, though each may say more. */
export function agree(a: Batch, b: Batch): boolean {
  const figures = figuresOf(b);
  return figuresOf(a).every(
    (each, at) => areAmong(each, figures[at]) || areAmong(figures[at], each),
  );
}

/** "0412" and "412" are one ticket. */
export function ticketKey(number = ''): string {
  return number.toLowerCase().replace(/^[#0\s]+(?=.)/, '');
}
