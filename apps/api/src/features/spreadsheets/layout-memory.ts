import {
  type ImportName,
  type ImportReport,
  type ImportRequest,
  type LayoutAnswers,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { type DefinitionOf, spreadsheetImportKind } from '@castbook/records';
import { isDeepStrictEqual } from 'node:util';
import type { Queries } from '../../platform/database/database';
import { sha256 } from '../../platform/hash';
import type { ReadSheet } from './read/read-sheet';

type ImportData = DefinitionOf<typeof spreadsheetImportKind>['data'];

export interface Reading {
  request: ImportRequest;
  sheet: ReadSheet;
}

export interface Remembered {
  answers: LayoutAnswers;
  at: Instant;
}

/** A file's own figures may settle these, so an old answer is used only where the question comes up. */
const ONLY_IF_ASKED = ['dateOrder', 'decimalMark', 'blankCells'] as const;

const hashOf = (headings: string[]): string => sha256(JSON.stringify(headings));

/** Rows and sheets differ from file to file, so leaving one out is never remembered. */
const isOfColumn = (key: string): boolean => key.startsWith('column:');

export function layoutToRemember(
  request: ImportRequest,
  { headings, leftOut }: Pick<ImportReport, 'headings' | 'leftOut'>,
): ImportData['layout'] {
  if (request.memory === 'off') return undefined;
  const { columns, units, dateOrder, decimalMark, blankCells } = request;
  const agreed = leftOut.filter(({ needsConsent }) => needsConsent).map(({ key }) => key);
  const leaveOut = [...(request.leaveOut ?? []), ...agreed].filter(isOfColumn);
  const answers = { columns, units, leaveOut, dateOrder, decimalMark, blankCells };
  return { headingsHash: hashOf(headings), answers };
}

/** The answers of the plant's last import of a file with just these headings. */
export async function rememberedFor(
  db: Queries,
  plantId: string,
  name: ImportName,
  headings: string[],
): Promise<Remembered | undefined> {
  const [last] = await db.$queryRaw<{ data: ImportData; createdAt: Date }[]>`
    SELECT d.data, d."createdAt" FROM "Definition" d JOIN "LedgerEntry" e ON e.id = d.id
    WHERE d."plantId" = ${plantId}::uuid AND d.kind = ${spreadsheetImportKind.name}
      AND d.data ->> 'of' = ${name} AND d.data -> 'layout' ->> 'headingsHash' = ${hashOf(headings)}
    ORDER BY e.position DESC LIMIT 1`;
  const answers = last?.data.layout?.answers;
  return answers && { answers, at: last.createdAt.toISOString() };
}

/** What the request says stands. An answer about a field that the import has lost is dropped. */
function withColumnsOf(answers: LayoutAnswers, { request, sheet }: Reading): ImportRequest {
  const chosen = request.columns ?? {};
  const isOpen = (key: string): boolean =>
    !(key in chosen) && sheet.layout.columns.some((column) => column.key === key.split(':')[0]);
  const isFree = (index: number | null): boolean =>
    index === null ||
    !(Object.values(chosen).includes(index) || request.leaveOut?.includes(`column:${index}`));
  const columns = Object.entries(answers.columns ?? {}).filter(
    ([key, index]) => isOpen(key) && isFree(index),
  );
  const units = Object.entries(answers.units ?? {}).filter(([key]) => isOpen(key));
  const leaveOut = [...new Set([...(request.leaveOut ?? []), ...(answers.leaveOut ?? [])])];
  return {
    ...request,
    ...(columns.length > 0 && { columns: { ...Object.fromEntries(columns), ...chosen } }),
    ...(units.length > 0 && { units: { ...Object.fromEntries(units), ...request.units } }),
    ...(leaveOut.length > 0 && { leaveOut }),
  };
}

/** Reads a file again with the remembered answers, until they settle nothing more. */
export async function readAsBefore(
  first: Reading,
  { answers, at }: Remembered,
  read: (request: ImportRequest) => Promise<ReadSheet> | ReadSheet,
): Promise<Reading> {
  let reading = first;
  let request = withColumnsOf(answers, first);
  for (;;) {
    for (const name of ONLY_IF_ASKED) {
      const isAsked = reading.sheet.layout.questions.some((question) => question.name === name);
      if (isAsked && answers[name]) request = { [name]: answers[name], ...request };
    }
    if (isDeepStrictEqual(request, reading.request)) return reading;
    const sheet = await read(request);
    reading = { request, sheet: { ...sheet, layout: { ...sheet.layout, rememberedFrom: at } } };
  }
}
