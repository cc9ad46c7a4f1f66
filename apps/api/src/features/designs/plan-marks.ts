import type { UnitSystem } from '@castbook/engine';
import type { DesignMark } from '@castbook/readers';
import type { Mark, Piece } from '@castbook/records';
import { isSame } from '../spreadsheets/amounts';
import { concretePart, lengthPart, productPart, weightPart } from './parts/basics';
import type { Fields, Part } from './parts/part';
import { sectionPart } from './parts/section';
import { strandsPart } from './parts/strands';
import type { Questions } from './questions';

const PARTS = [productPart, lengthPart, sectionPart, concretePart, weightPart, strandsPart];

/** What the project's models last said of each mark, by the mark's id, without its pieces. */
export type Reading = Record<string, DesignMark>;

export interface ProjectDesign {
  marks: Mark[];
  /** Without those that were rejected and cast again, since the recast has their GUID. */
  pieces: (Piece & { isOnPour: boolean })[];
  reading: Reading;
}

export interface PlannedMark {
  found: DesignMark;
  known?: Mark;
  /** All of a new mark, or what changes in a known one. */
  fields: Fields;
  /** The parts that were edited in Castbook, and that this model has not changed. */
  kept: string[];
}

/** By its name. A model that has been numbered again has the same pieces under a new one. */
export function knownMarkOf(
  found: DesignMark,
  model: DesignMark[],
  { marks, pieces }: ProjectDesign,
): Mark | undefined {
  const isNamed = (mark: Mark, { name }: DesignMark): boolean =>
    mark.name.toLowerCase() === name.toLowerCase();
  const named = marks.find((mark) => isNamed(mark, found));
  if (named) return named;

  const guids = new Set<string | undefined>(found.pieces.map(({ guid }) => guid));
  const markId = pieces.find(({ data }) => guids.has(data.guid))?.data.markId;
  const former = marks.find(({ id }) => id === markId);
  if (!former || model.some((each) => isNamed(former, each))) return undefined;
  const own = pieces.filter(({ data, retired }) => data.markId === markId && !retired);
  return own.every(({ data }) => guids.has(data.guid)) ? former : undefined;
}

/**
 * A part is taken from the model only where the model has changed it. So importing again never
 * undoes what an engineer has refined, such as a plank's cores.
 */
export function planMark(
  found: DesignMark,
  known: Mark | undefined,
  design: ProjectDesign,
  { questions, units }: { questions: Questions; units: UnitSystem },
): PlannedMark {
  const before = known && design.reading[known.id];
  const isAsBefore = ({ keys }: Part): boolean =>
    before !== undefined && keys.every((key) => isSame(before[key], found[key]));
  const differing = PARTS.filter((part) => !known || !part.agrees(known.data, found));

  const stranded = design.marks.filter(({ data, retired }) => data.strands.length > 0 && !retired);
  const setting = { ask: questions.forMark(found.name), units, known: known?.data, stranded };
  const fields: Fields = {};
  if (known?.name.toLowerCase() !== found.name.toLowerCase()) fields.name = found.name;
  if (known?.retired) fields.retired = undefined;
  for (const part of differing.filter((each) => !isAsBefore(each))) {
    Object.assign(fields, part.fieldsOf(found, setting));
  }
  return { found, known, fields, kept: differing.filter(isAsBefore).map(({ title }) => title) };
}
