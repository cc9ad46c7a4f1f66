import { COMPARED_FIELDS, comparisonTestSchema, type ComparedField } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { camberReadingKind } from '../camber';
import { freshTestKind } from '../concrete';
import { pourKind, type PlantRecord } from '../core';
import { cylinderBreakKind } from '../cylinders';
import { strandReadingKind } from '../stressing';
import { admitForProject, FOR_PROJECT } from './for-project';

const FIELDS_BY_KIND: Record<string, ComparedField[]> = {
  [cylinderBreakKind.name]: ['strength'],
  [camberReadingKind.name]: ['camber'],
  [strandReadingKind.name]: ['elongation'],
  [freshTestKind.name]: ['slump', 'slumpFlow', 'air', 'unitWeight', 'temperature'],
};

/** What an inspector can measure again of a test of the plant's. Empty for any other record. */
export function comparableFieldsOf({ kind }: PlantRecord): ComparedField[] {
  return FIELDS_BY_KIND[kind] ?? [];
}

/** It is never judged, and so changes no verdict of the plant's. */
export const comparisonTestKind = pourKind({
  ...FOR_PROJECT,
  name: 'comparison-test',
  title: "Inspector's comparison test",
  route: 'comparison-tests',
  schema: comparisonTestSchema,
  admit({ data }, file) {
    const subject = admitForProject(data, file);
    const fields = subject ? comparableFieldsOf(subject) : [];
    const [first] = fields;
    if (!first) {
      throw new Refusal('recordId', 'Choose a break, a camber, an elongation or a fresh test.');
    }
    const given = (Object.keys(COMPARED_FIELDS) as ComparedField[]).filter((name) => data[name]);
    const stray = given.find((name) => !fields.includes(name));
    if (stray) throw new Refusal(stray, "The plant's test does not measure this.");
    if (given.length === 0) throw new Refusal(first, 'Enter what you measured.');
  },
});
