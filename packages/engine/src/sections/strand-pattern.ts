import { atMost, type Force, type Length, quantity } from '../quantities';
import { Refusal } from '../refusal';
import { clearance, ringsCross } from './polygon';
import type { Section } from './section';

export interface PatternStrand {
  /** From the middle of the section's width. */
  x: Length;
  /** Above the soffit, at midspan. */
  y: Length;
  /** Above the soffit at the ends, for a harped strand. */
  endY?: Length;
  /** From each end. */
  debonded?: Length;
  /** The number of its group, if it is not one of the mark's main strands. */
  group?: number;
  /** Before transfer. Unless every strand has one, they are taken to pull alike. */
  force?: Force;
}

/** Strands that are debonded for the same length from each end. */
export interface DebondedStrands {
  strands: number;
  length: Length;
  eccentricity: Length;
  /** Their part of the whole force, where the strands do not all pull alike. */
  share?: number;
}

export interface PatternProperties {
  strands: number;
  harped: number;
  /** Of the force in all the strands, below the section's centroid. */
  eccentricity: { end: Length; middle: Length };
  /** To the right of the section's centroid. Other than zero, it causes sweep. */
  lateralEccentricity: Length;
  debonded: DebondedStrands[];
}

function endHeight(strand: PatternStrand): Length {
  return strand.endY ?? strand.y;
}

export function isHarped(strand: PatternStrand): boolean {
  return endHeight(strand) !== strand.y;
}

function refuseMisplaced(section: Section, strands: PatternStrand[]): void {
  const taken = new Set<string>();
  strands.forEach((strand, index) => {
    const refuse = (field: string, problem: string): never => {
      throw new Refusal(`strands.${index}.${field}`, `Strand ${index + 1} ${problem}.`);
    };
    const end = { x: strand.x, y: endHeight(strand) };
    const leavesConcrete = (): boolean =>
      clearance(section, end) === 0 ||
      [section.outline, ...section.voids].some((ring) => ringsCross([strand, end], ring));

    if (clearance(section, strand) === 0) refuse('y', 'lies outside the concrete');
    if (isHarped(strand) && leavesConcrete())
      refuse('endY', 'leaves the concrete towards the ends');
    // Harped strands may be bundled at midspan, but each has its own hole in the bulkhead.
    const hole = `${end.x} ${end.y}`;
    if (taken.has(hole)) refuse(isHarped(strand) ? 'endY' : 'y', 'is in the place of another');
    taken.add(hole);
  });
}

type Measure = (strand: PatternStrand) => number;

function sumOf(strands: PatternStrand[], pick: Measure): number {
  return strands.reduce((sum, strand) => sum + pick(strand), 0);
}

/** Each strand counts by its force. Refuses a strand outside the concrete. */
export function patternProperties(section: Section, strands: PatternStrand[]): PatternProperties {
  if (strands.length === 0) throw new Refusal('strands', 'Place at least one strand.');
  refuseMisplaced(section, strands);
  const below = (height: number): Length => quantity(section.centroid - height, 'in');
  const forces = new Set(strands.map(({ force }) => force));
  const pullAlike = forces.size === 1 || forces.has(undefined);
  const weightOf: Measure = ({ force = 1 }) => (pullAlike ? 1 : force);
  const meanOf = (some: PatternStrand[], pick: Measure): number =>
    sumOf(some, (strand) => weightOf(strand) * pick(strand)) / sumOf(some, weightOf);

  const debondedLengths = new Set(strands.flatMap((strand) => strand.debonded || []));
  const debonded = [...debondedLengths].map((length) => {
    const group = strands.filter((strand) => strand.debonded === length);
    return {
      strands: group.length,
      length,
      eccentricity: below(meanOf(group, endHeight)),
      ...(!pullAlike && { share: sumOf(group, weightOf) / sumOf(strands, weightOf) }),
    };
  });

  return {
    strands: strands.length,
    harped: strands.filter(isHarped).length,
    eccentricity: {
      end: below(meanOf(strands, endHeight)),
      middle: below(meanOf(strands, (strand) => strand.y)),
    },
    lateralEccentricity: quantity(meanOf(strands, (strand) => strand.x) - section.centroidX, 'in'),
    debonded,
  };
}

export function refuseHarpPastMidspan(harp: Length, length: Length): void {
  if (!atMost(harp, length / 2)) {
    throw new Refusal(
      'harp',
      'The harp point is measured from the nearer end, so it cannot be past midspan.',
    );
  }
}

/** A strand's length inside one piece, with harp points at `harp` from each end. */
export function strandPathLength(strand: PatternStrand, length: Length, harp: Length): Length {
  refuseHarpPastMidspan(harp, length);
  const slope = Math.hypot(harp, endHeight(strand) - strand.y);
  return quantity(length + 2 * (slope - harp), 'in');
}
