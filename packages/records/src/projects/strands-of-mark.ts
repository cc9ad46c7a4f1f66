import { type markSchema, valuesOf } from '@castbook/contracts';
import type { Force, PatternStrand, StrandSizeName } from '@castbook/engine';
import type * as z from 'zod/mini';
import { remembered } from '../core';

type MarkData = z.output<typeof markSchema>;

/** What a strand is, from its group or else from the mark's own size and force. */
export interface StrandSteel {
  /** Undefined for the main strands. */
  name?: string;
  size: StrandSizeName;
  finalForce: NonNullable<MarkData['finalForce']>;
  temporary?: boolean;
}

export interface MarkStrand extends PatternStrand {
  steel: StrandSteel;
  force: Force;
}

export type TendonGroup = NonNullable<MarkData['tendons']>[number] & { numbers: number[] };

/** Strand 1 first. An admitted mark gives each of its strands a size and a force. */
export const strandsOfMark = remembered((mark: MarkData): MarkStrand[] => {
  const { strandSize: size, finalForce, strandGroups = [] } = mark;
  const main = size && finalForce && { size, finalForce };
  return valuesOf(mark.strands).flatMap((strand) => {
    const steel = strand.group ? strandGroups[strand.group - 1] : main;
    return steel ? { ...strand, steel, force: steel.finalForce.value } : [];
  });
});

/** Tendons are numbered from 1, straight through their groups. */
export function tendonsOfMark({ tendons = [] }: MarkData): TendonGroup[] {
  let last = 0;
  return tendons.map((group) => ({
    ...group,
    numbers: Array.from({ length: group.count }, () => ++last),
  }));
}

/** The same force, typed in other units and rounded, is no departure from the drawings. */
const ROUNDING = 0.005;

export function isSameFigure(one: { value: number }, other: { value: number }): boolean {
  return Math.abs(one.value / other.value - 1) <= ROUNDING;
}

/** In inches. A place typed in millimeters is the same hole in the bulkhead. */
const SAME_HOLE = 1 / 16;

export function isSameOffset(one: number, other: number): boolean {
  return Math.abs(one - other) <= SAME_HOLE;
}

/** For each of `strands`, the index of a partner of its own among `others`. Undefined if any has none. */
export function partnersAmong(
  strands: MarkStrand[],
  others: MarkStrand[],
  isPartner: (strand: MarkStrand, other: MarkStrand) => boolean,
): number[] | undefined {
  const taken = new Set<number>();
  for (const strand of strands) {
    const index = others.findIndex((other, at) => !taken.has(at) && isPartner(strand, other));
    if (index < 0) return undefined;
    taken.add(index);
  }
  return [...taken];
}
