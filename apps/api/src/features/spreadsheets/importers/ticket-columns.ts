import { MATERIAL_UNITS } from '@castbook/engine';
import {
  materialKey,
  mixKind,
  designOf,
  type PlantMaterial,
  type TicketLists,
} from '@castbook/records';
import { type Column, textColumn } from '../columns';
import type { Fitting } from './importer';

const ACTUAL_WORDS = [
  'actual',
  'act',
  'batched',
  'actual weight',
  'actual wt',
  'act wt',
  'weight',
  'weights',
  'wt',
];
const MOISTURE_WORDS = [
  'free moisture',
  'moisture',
  'moist',
  'mc',
  'free water',
  'surface moisture',
];
const SAYS_ACTUAL = /\b(act|actual|batched)\b/;
const SAYS_MOISTURE = /\b(moist\w*|mc)\b/;
const PERCENT = { type: 'quantity', unit: '%' } as const;

const OF_TICKET: Column[] = [
  textColumn('ticket', 'Ticket', [
    'Ticket number',
    'Ticket ID',
    'Batch ticket',
    'Batch number',
    'Batch ID',
    'Batch',
  ]),
  {
    key: 'measuredAt',
    title: 'Batched at',
    input: { type: 'instant' },
    synonyms: ['Date and time', 'Date time', 'Timestamp', 'Batch date', 'Ticket date', 'Date'],
  },
  {
    key: 'clock',
    title: 'Time of day',
    input: { type: 'clock' },
    synonyms: ['Time', 'Batch time', 'Start time'],
  },
  textColumn('mix', 'Mix', [
    'Mix name',
    'Mix ID',
    'Mix code',
    'Mix number',
    'Mix design',
    'Recipe',
    'Formula',
  ]),
  {
    key: 'volume',
    title: 'Volume',
    input: { type: 'quantity', unit: 'yd3' },
    synonyms: ['Batch size', 'Load size', 'Batch volume', 'Size', 'Yards'],
  },
];

const OF_POUR: Column[] = [
  textColumn('pour', 'Pour', ['Pour number', 'Pour ID']),
  // A batch computer's own "Load number" usually counts the whole day's loads.
  { key: 'loadNumber', title: 'Load of the pour', input: { type: 'number', whole: true } },
];

/** For a file with a row to a material. */
const OF_LINE: Column[] = [
  textColumn('material', 'Material', ['Material name', 'Ingredient']),
  {
    key: 'actual',
    title: 'Actual',
    input: { type: 'quantity', unit: 'lbm' },
    synonyms: ['Batched', 'As batched', 'Actual weight', 'Actual amount', 'Actual quantity', 'Act'],
    orUnit: 'gal',
    unitFrom: 'actualUnit',
    isActual: true,
    per: 'material',
  },
  textColumn('actualUnit', 'Unit', ['Units', 'UOM']),
  {
    key: 'moisture',
    title: 'Free moisture',
    input: PERCENT,
    synonyms: MOISTURE_WORDS,
    isActual: true,
    per: 'material',
  },
  {
    key: 'totalMoisture',
    title: 'Total moisture',
    input: PERCENT,
    isActual: true,
    per: 'material',
  },
];

export type MaterialField = 'actual' | 'moisture' | 'totalMoisture';

export function keyFor(field: MaterialField, name: string): string {
  return `${field}-${materialKey(name)}`.slice(0, 60);
}

function columnsFor({ name, group }: PlantMaterial): Column[] {
  const eitherWay = (words: string[]): string[] =>
    words.flatMap((word) => [`${name} ${word}`, `${word} ${name}`]);
  const actual: Column = {
    key: keyFor('actual', name),
    title: `${name} actual`,
    input: { type: 'quantity', unit: group === 'water' ? 'gal' : MATERIAL_UNITS[group] },
    // The bare name comes last, so that a column that says "actual" wins.
    synonyms: [...eitherWay(ACTUAL_WORDS), name],
    orUnit: group === 'water' ? 'lbm' : undefined,
    isActual: true,
    hint: SAYS_ACTUAL,
  };
  if (group !== 'aggregate') return [actual];
  const moisture = (field: MaterialField, words: string[]): Column => ({
    key: keyFor(field, name),
    title: `${name} ${words[0]}`,
    input: PERCENT,
    synonyms: eitherWay(words),
    hint: SAYS_MOISTURE,
  });
  return [
    actual,
    moisture('moisture', MOISTURE_WORDS),
    moisture('totalMoisture', ['total moisture']),
  ];
}

/** One design volume of the plant's first mix with proportions, and a blank for each other mix's materials. */
function exampleFor({ definitions, materials }: TicketLists): Record<string, string> {
  const designs = definitions.inUse(mixKind).flatMap((mix) => designOf(mix, definitions) ?? []);
  const [first] = designs;
  const example: Record<string, string> = {
    ticket: 'EXAMPLE',
    measuredAt: '2026-03-16 14:05',
    mix: 'EXAMPLE',
    volume: first ? `${first.volume} gal` : '1 yd3',
    pour: '',
    [keyFor('actual', 'Cement')]: '700 lb',
    [keyFor('actual', 'Water')]: `${first?.water ?? 30} gal`,
  };
  for (const line of designs.flatMap((design) => design.materials)) {
    const material = materials.find((each) => isLineOf(each, line));
    if (!material) continue;
    const amount = `${line.amount} ${line.group === 'admixture' ? 'gal' : 'lb'}`;
    if (first?.materials.includes(line)) example[keyFor('actual', material.name)] = amount;
    else example[keyFor('actual', material.name)] ??= '';
    if (line.group === 'aggregate') example[keyFor('moisture', material.name)] = '0%';
  }
  return example;
}

function isLineOf(material: PlantMaterial, { key, name }: { key: string; name: string }): boolean {
  if (material.group === 'cementitious') return material.kind === key;
  return materialKey(material.name) === materialKey(name);
}

export function ticketColumnsFor(lists: TicketLists): Fitting {
  const ofMaterials = lists.materials.flatMap(columnsFor);
  const actuals = ofMaterials.filter(({ isActual }) => isActual).map(({ key }) => key);
  return {
    columns: [
      ...OF_TICKET.map((column) => ({ ...column, namesSet: true })),
      ...OF_POUR,
      ...ofMaterials,
      ...OF_LINE,
    ],
    needs: [['ticket'], ['measuredAt'], ['mix'], [...actuals, 'actual']],
    examples: [exampleFor(lists)],
  };
}
