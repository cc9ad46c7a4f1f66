import { asTyped, fieldsOf, markSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { markKind } from '@castbook/records';
import { columnsOf, nested, textColumn, type Traits, withTraits } from '../columns';
import type { ImportRun } from '../import-run';
import { readList } from '../list-notation';
import type { SheetRow } from '../read/read-sheet';
import { readStrands } from '../strand-notation';
import { addUnlessKnown, hasProject, PROJECT_COLUMN, projectOfRow } from './definitions';
import { type Importer, MAX_RECORDS } from './importer';
import { GRADE_COLUMN, sizeOfGrade } from './strand-grade';
import { readGroups } from './strand-groups';

const FIELD_COLUMNS = columnsOf(fieldsOf(markSchema), {
  projectId: PROJECT_COLUMN.synonyms ?? [],
  name: ['Mark number', 'Piece mark', 'Mark name', 'Name'],
  product: ['Product type', 'Member type', 'Type'],
  'section.name': ['Section', 'Section name'],
  'section.depth': ['Height'],
  length: ['Overall length', 'Cast length', 'Piece length'],
  releaseStrength: ["f'ci", 'Release', 'Transfer strength'],
  designStrength: ["f'c", '28-day strength', 'Final strength', '28-day'],
  designAge: ['Design age'],
  strandSize: ['Strand size', 'Strand diameter'],
  finalForce: ['Final force', 'Jacking force', 'Strand force'],
  strands: ['Strand pattern', 'Pattern', 'Strand rows'],
  harp: ['Harp point', 'Harp', 'Hold-down'],
  releaseCamber: ['Release camber', 'Camber at release'],
  erectionCamber: ['Erection camber', 'Camber at erection'],
  span: ['Span'],
});

const TRAITS: Record<string, Traits> = {
  designAge: { hint: /\bage\b/ },
  finalForce: { hint: /\b(force|pull|jacking|tension)\b/ },
  harp: { hint: /\b(harp|drape|hold down)/ },
  releaseCamber: { hint: /^(?!.*\b(erect|ship|final)).*\bcamber\b/ },
  erectionCamber: { hint: /^(?!.*\b(release|ship|initial)).*\bcamber\b/ },
  span: { hint: /\bspan\b/ },
  unitWeight: { hint: /\b(density|unit wt|pcf)\b/ },
};

const GROUP_LISTS = ['strandGroups', 'tendons'];

function dataOf(values: SheetRow['values']): Record<string, unknown> {
  const given = FIELD_COLUMNS.flatMap(({ key, item }): [string, unknown][] => {
    const value = values[key];
    if (value === undefined) return [];
    if (key === 'strands') return [[key, readStrands(String(value))]];
    if (item && GROUP_LISTS.includes(key)) return [[key, readGroups(String(value), item, key)]];
    return [[key, item ? readList(String(value), item, key) : value]];
  });
  const shape = values['section.name'] ? { 'section.shape': 'library' } : {};
  return nested({ ...shape, ...Object.fromEntries(given) });
}

async function copied(
  run: ImportRun,
  name: string,
  projectId: string,
): Promise<Record<string, unknown>> {
  const source = await run.named(markKind, name, projectId);
  if (source) {
    // Left out, and not blanked, so that a mark that exists already keeps its own drawing.
    const copy: Record<string, unknown> = { ...asTyped(source.data), retired: undefined };
    delete copy.shopDrawing;
    return copy;
  }
  throw new Refusal('copyFrom', `Mark "${name}" is neither in the project nor higher in the file.`);
}

async function takeMark(row: SheetRow, run: ImportRun): Promise<void> {
  const { copyFrom, name, strandSize, grade } = row.values;
  const projectId = await projectOfRow(row, run);
  const source = copyFrom ? await copied(run, String(copyFrom), projectId) : {};
  const given = dataOf({ ...row.values, strandSize: sizeOfGrade(strandSize, grade) });
  const data = { ...source, ...given, name, projectId } as Record<string, unknown>;
  if (given.section && !('shape' in (given.section as object))) {
    data.section = { ...(source.section as object), ...given.section };
  }
  if (given.variants) data.variants = { ...(source.variants as object), ...given.variants };
  await addUnlessKnown(run, row.line, markKind, data, projectId);
}

export const marksImporter: Importer = {
  columns: [
    ...withTraits(FIELD_COLUMNS, TRAITS),
    GRADE_COLUMN,
    textColumn('copyFrom', 'Copy from', ['Copy of', 'Same as', 'Like']),
  ],
  needs: [
    ['name'],
    ['section.name', 'section.shape', 'copyFrom'],
    ...['product', 'length', 'releaseStrength', 'designStrength'].map((key) => [key, 'copyFrom']),
  ],
  maxRows: MAX_RECORDS,
  examples: [
    {
      name: 'EXAMPLE-1',
      product: 'I-beam or bulb tee',
      'section.name': 'AASHTO Type III',
      length: '60 ft',
      releaseStrength: '4500 psi',
      designStrength: '6000 psi',
      strandSize: '1/2 in',
      finalForce: '31 kip',
      strands: '8 @ 2 in; 6 @ 4 in; 2 @ 6 in ends 40 in',
      harp: '24 ft',
    },
    { name: 'EXAMPLE-2', length: '58.5 ft', copyFrom: 'EXAMPLE-1' },
    {
      name: 'EXAMPLE-3',
      product: 'Column',
      'section.shape': 'Rectangle',
      'section.width': '24 in',
      'section.depth': '24 in',
      length: '30 ft',
      releaseStrength: '3500 psi',
      designStrength: '5000 psi',
    },
  ],
  async take(rows, run) {
    if (hasProject(rows, run)) await run.each(rows, (row) => takeMark(row, run));
  },
};
