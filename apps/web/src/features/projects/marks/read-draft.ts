import type { Values } from '@/components/forms/values';
import { markSchema, parse, sectionField, strandField, valuesOf } from '@castbook/contracts';
import {
  patternProperties,
  type PatternProperties,
  type PatternStrand,
  Refusal,
  type Section,
} from '@castbook/engine';
import { admitMark, type MarkData, sectionFrom } from '@castbook/records';

/** What can be made of a half-filled form, or else why nothing can. */
export interface Attempt<Result> {
  result?: Result;
  refusal?: Refusal;
}

export function attempt<Result>(work: () => Result): Attempt<Result> {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error };
    throw error;
  }
}

export function draftSection(data: Values): Attempt<Section> {
  const parsed = sectionField.safeParse(data.section).data;
  return parsed ? attempt(() => sectionFrom(parsed)) : {};
}

/** One for each row of the form. A row that is still being typed gives undefined. */
export function draftStrands(data: Values): (PatternStrand | undefined)[] {
  const groups = (data.strandGroups ?? []) as Values[];
  return ((data.strands ?? []) as unknown[]).map((row) => {
    const strand = valuesOf(strandField.safeParse(row).data);
    const typed = (strand?.group ? groups[strand.group - 1] : data)?.finalForce;
    return strand && { ...strand, force: markSchema.shape.finalForce.safeParse(typed).data?.value };
  });
}

export function draftPattern(
  section: Section,
  strands: PatternStrand[],
): Attempt<PatternProperties> {
  return strands.length > 0 ? attempt(() => patternProperties(section, strands)) : {};
}

/** Camber depends on no name, design strength or drawing, so it need not wait for them. */
export function draftMark(data: Values): Attempt<MarkData> {
  const own = Object.entries(data).filter(([name]) => name in markSchema.shape);
  return attempt(() => {
    const mark = parse(markSchema, {
      name: 'Draft',
      ...Object.fromEntries(own),
      designStrength: data.releaseStrength,
      shopDrawing: undefined,
    });
    admitMark(mark);
    return mark;
  });
}
