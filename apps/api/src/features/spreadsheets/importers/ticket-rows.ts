import { type SentTicket, sentTicketSchema } from '@castbook/contracts';
import { Refusal, say } from '@castbook/engine';
import { isSameShift, materialKey, type PlantMaterial } from '@castbook/records';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { timeOfRow } from './row-time';
import { keyFor, type MaterialField } from './ticket-columns';

export interface TicketRow {
  /** Its first. */
  line: number;
  sent: SentTicket;
}

type Line = SentTicket['materials'][number];

function lineOf(name: string, valueOf: (field: MaterialField) => unknown): Line[] {
  const [actual, moisture, totalMoisture] = (['actual', 'moisture', 'totalMoisture'] as const).map(
    (field) => valueOf(field)?.toString(),
  );
  return actual === undefined ? [] : [{ name, actual, moisture, totalMoisture }];
}

function linesIn({ values }: SheetRow, materials: PlantMaterial[]): Line[] {
  const inColumns = materials.flatMap(({ name }) =>
    lineOf(name, (field) => values[keyFor(field, name)]),
  );
  if (values.material === undefined) {
    if (values.actual !== undefined) throw new Refusal('material', 'Say which material this is.');
    if (inColumns.length === 0) throw new Refusal('ticket', 'This ticket has no weights.');
    return inColumns;
  }
  if (values.actual === undefined) throw new Refusal('actual', 'This is required.');
  return [...inColumns, ...lineOf(String(values.material), (field) => values[field])];
}

/** Adds a row of one material to its ticket. */
function join(ticket: SentTicket, { sent, line }: TicketRow, run: ImportRun): void {
  for (const key of ['mix', 'volume', 'pour', 'loadNumber'] as const) {
    const value = sent[key];
    if (value === undefined || value === ticket[key]) continue;
    if (ticket[key] === undefined) Object.assign(ticket, { [key]: value });
    else throw new Refusal(key, `Another row of ticket ${sent.ticket} has ${ticket[key]}.`);
  }
  for (const { name } of sent.materials) {
    if (ticket.materials.every((other) => materialKey(other.name) !== materialKey(name))) continue;
    const question = say`${name} is on ticket ${sent.ticket} twice. The amounts are added up.`;
    run.doubt(line, { field: 'material', question });
  }
  ticket.materials.push(...sent.materials);
}

/** The file's tickets in the order of batching, whether a row is a ticket or one material of it. */
export async function ticketsIn(
  rows: SheetRow[],
  materials: PlantMaterial[],
  run: ImportRun,
): Promise<TicketRow[]> {
  const { timeZone } = run.setting.actor.plant;
  const tickets: TicketRow[] = [];
  await run.each(rows, (row) => {
    const { ticket, mix, volume, pour, loadNumber, material } = row.values;
    const batchedAt = timeOfRow(row, timeZone, 'A ticket finds its pour by it.');
    const data = { ticket, mix, volume, pour, loadNumber, batchedAt };
    const sent = run.parsed(row.line, sentTicketSchema, {
      ...data,
      materials: linesIn(row, materials),
    });
    if (!sent) return;
    const isSame = ({ sent: other }: TicketRow): boolean =>
      other.ticket === sent.ticket && isSameShift(other.batchedAt, sent.batchedAt, timeZone);
    const begun = material === undefined ? undefined : tickets.findLast(isSame);
    if (begun) join(begun.sent, { line: row.line, sent }, run);
    else tickets.push({ line: row.line, sent });
  });
  return tickets.sort((a, b) => a.sent.batchedAt.localeCompare(b.sent.batchedAt));
}
