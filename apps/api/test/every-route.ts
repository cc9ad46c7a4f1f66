import { unzipSync } from 'fflate';
import type { Client } from './client';
import { pagesOf } from './pdf';

/** What to try for each sort of parameter. */
export interface Known {
  pourIds: string[];
  ids: string[];
  /** The fewer ids that are tried in a query's optional filters. */
  filterIds: string[];
  hashes: string[];
  words: string[];
  days: string[];
}

type Choice = Record<string, string>;

function valuesFor({ name, required, schema = {} }: any, known: Known): string[] {
  const { format, enum: options } = schema.anyOf?.at(-1) ?? schema;
  if (name === 'pourId') return known.pourIds;
  if (format === 'uuid' || /^id$|Id$/.test(name)) return required ? known.ids : known.filterIds;
  if (/hash/i.test(name)) return known.hashes;
  if (format === 'date') return known.days;
  return options ?? (schema.type === 'integer' ? [] : known.words);
}

/** Every mix of the required parameters, and with each of those, one optional one at a time. */
function choicesOf(parameters: any[], known: Known): Choice[] {
  const adding = (choices: Choice[], parameter: any) =>
    choices.flatMap((choice) =>
      valuesFor(parameter, known).map((value) => ({ ...choice, [parameter.name]: value })),
    );
  const needed = parameters.filter(({ required }) => required).reduce(adding, [{}]);
  const optional = parameters.filter(({ required, name }) => !required && name !== 'paper');
  return [...needed, ...optional.flatMap((parameter) => adding(needed, parameter))];
}

function addressOf(route: string, choice: Choice): string {
  const query = Object.entries(choice).filter(([name]) => !route.includes(`{${name}}`));
  const path = route.replace(/{(\w+)}/g, (_all, name) => choice[name]);
  return query.length > 0 ? `${path}?${new URLSearchParams(query)}` : path;
}

/** The addresses to try for each GET route that a signed-in person may call, read from OpenAPI. */
export async function everyAddress(client: Client, known: Known): Promise<Map<string, string[]>> {
  const { paths } = await client.get('/api/openapi.json');
  const routes = Object.entries<any>(paths).filter(([, { get }]) => get?.['x-permission']);
  return new Map(
    routes.map(([route, { get }]) => [
      route,
      choicesOf(get.parameters ?? [], known).map((choice) => addressOf(route, choice)),
    ]),
  );
}

/** What a person could read in an answer, by file: a zip or a workbook is opened, and a PDF read. */
export async function readableIn(bytes: Uint8Array, name = ''): Promise<[string, string][]> {
  const text = Buffer.from(bytes).toString();
  if (text.startsWith('%PDF')) {
    return [[name, `${(await pagesOf(bytes)).join(' ')} ${text}`]];
  }
  if (!text.startsWith('PK')) return [[name, text]];
  const files: [string, string][] = [];
  for (const [path, content] of Object.entries(unzipSync(bytes))) {
    files.push([`${name} names`, path], ...(await readableIn(content, `${name} ${path}`)));
  }
  return files;
}
