import type { StrandType } from '@/components/drawings/strand-symbol';
import { type Form, useForm } from '@/components/forms/use-form';
import { useShow } from '@/data/hooks/session';
import { measure, valuesOf } from '@castbook/contracts';
import {
  isHarped,
  type PatternStrand,
  type Point,
  quantity,
  roundTo,
  type Section,
  STRAND_PITCH,
} from '@castbook/engine';
import { useState } from 'react';
import * as z from 'zod/mini';
import { typedLength } from './pattern-edits';

const settingsSchema = z.object({
  rise: measure('Rise at the ends', 'in', { help: 'Of the strands that you tap next.' }),
  debonded: measure('Debonded from each end', 'ft', { help: 'Of the strands that you tap next.' }),
});

/** What the settings start at. The drawings give the real figures. */
const FIRST_RISE = 0.6;
const FIRST_DEBONDED = quantity(5, 'ft');

export interface StrandTool {
  type: StrandType;
  setType: (type: StrandType) => void;
  /** Undefined for the main strands. */
  group?: number;
  setGroup: (group?: number) => void;
  /** The fields `rise` and `debonded`. */
  settings: Form;
  /** Undefined while the type's setting cannot be read. */
  strandAt?: (place: Point) => PatternStrand;
}

/** What a tap on the template puts there. */
export function useStrandTool(
  section: Section,
  strands: PatternStrand[],
  groupCount: number,
): StrandTool {
  const { units } = useShow();
  const [type, setType] = useState<StrandType>('straight');
  // A group that was just added is the one to place, and one that was removed cannot be.
  const [chosen, choose] = useState<{ group?: number; among: number }>({ among: groupCount });
  const newest = groupCount > chosen.among ? groupCount : undefined;
  if (groupCount !== chosen.among) choose({ group: newest, among: groupCount });
  const { group } = chosen;
  const setGroup = (next?: number): void => choose({ group: next, among: groupCount });
  const harped = strands.findLast(isHarped);
  const firstRise = harped?.endY
    ? harped.endY - harped.y
    : roundTo(section.depth * FIRST_RISE, STRAND_PITCH[units], 'down');
  const firstDebonded = strands.findLast((strand) => strand.debonded)?.debonded ?? FIRST_DEBONDED;
  const settings = useForm({
    schema: settingsSchema,
    initial: {
      rise: typedLength(firstRise, 'in', units),
      debonded: typedLength(firstDebonded, 'ft', units),
    },
    onSubmit: () => Promise.resolve(),
  });

  const setting = ({ straight: undefined, harped: 'rise', debonded: 'debonded' } as const)[type];
  const parsed = setting && settingsSchema.shape[setting].safeParse(settings.data[setting]);
  if (setting && parsed?.error) {
    const errors = { [setting]: 'Give a length that is more than zero.' };
    return { type, setType, group, setGroup, settings: { ...settings, errors } };
  }

  const amount = valuesOf(parsed?.data);
  const strandAt = ({ x, y }: Point): PatternStrand => ({
    x: quantity(x, 'in'),
    y: quantity(y, 'in'),
    endY: type === 'harped' && amount ? quantity(y + amount, 'in') : undefined,
    debonded: type === 'debonded' ? amount : undefined,
    group,
  });
  return { type, setType, group, setGroup, settings, strandAt };
}
