import type {
  ImportChoice,
  SentTicket,
  TicketAnswer,
  TicketPlacement,
  TicketReceipt,
} from '@castbook/contracts';
import { formatInstant, Refusal, say } from '@castbook/engine';
import {
  Definitions,
  materialsOfPlant,
  type ReadTicket,
  readTicket,
  type TicketLists,
} from '@castbook/records';
import { type Taken, TicketDesk } from '../../tickets/ticket-desk';
import { loadTicketLists } from '../../tickets/ticket-lists';
import type { ImportRun } from '../import-run';
import { type Importer, MAX_RECORDS } from './importer';
import { ticketColumnsFor } from './ticket-columns';
import { type TicketRow, ticketsIn } from './ticket-rows';

type TakenRow = TicketRow & Taken;

const NO_POUR = 'no-pour';
const PLACEMENT = /^([0-9a-f-]{36}) (new|\d{1,3})( face)?$/;
const VERDICT_WORDS = { pass: 'Pass', fail: 'Fail', incomplete: 'Incomplete' };
const TITLES = ['Ticket', 'Batched at', 'Mix', 'Pour', 'Load', 'Verdict', 'Volume'];

const valueOf = ({ pourId, loadNumber, faceMix }: TicketPlacement): string =>
  `${pourId} ${loadNumber ?? 'new'}${faceMix ? ' face' : ''}`;

const keyOf = ({ line }: TicketRow): string => `line:${line}`;

function answerIn(choice: string | undefined): TicketAnswer {
  if (!choice) return {};
  if (choice === NO_POUR) return { noPour: { reason: 'It was imported as being for no pour.' } };
  const [, pourId, load, face] = PLACEMENT.exec(choice) ?? [];
  if (!pourId) throw new Refusal('pour', 'The choice for this ticket is not one of its options.');
  const loadNumber = load === 'new' ? undefined : Number(load);
  return { placements: [{ pourId, loadNumber, faceMix: face ? true : undefined }] };
}

function choicesOf(row: TakenRow): ImportChoice[] {
  const { sent, doubt } = row;
  if (!doubt) return [];
  const places = doubt.options.map((option) => ({ value: valueOf(option), label: option.label }));
  return [
    {
      key: keyOf(row),
      message: say`Ticket ${sent.ticket}, batched ${{ at: sent.batchedAt }}. ${doubt.question}`,
      otherwise: 'Keep it waiting, and decide later',
      options: [...places, { value: NO_POUR, label: say`It is for no pour in Castbook` }],
    },
  ];
}

/** Names the material at fault, where the API would give its place in a list. */
function readRow(sent: SentTicket, lists: TicketLists): ReadTicket {
  try {
    return readTicket(sent, lists);
  } catch (error) {
    if (!(error instanceof Refusal) || !error.field.startsWith('materials.')) throw error;
    const name = sent.materials[Number(error.field.split('.')[1])]?.name;
    throw new Refusal('material', `${name}: ${error.message}`);
  }
}

function pourInWords({ status, loads, isRepeat }: TicketReceipt): string {
  const words = {
    recorded: loads.map(({ pour }) => pour).join(' + '),
    waiting: 'Waiting',
    'no-pour': 'No pour',
  };
  return isRepeat ? `${words[status]} (already in Castbook)` : words[status];
}

function show(rows: TakenRow[], run: ImportRun): void {
  const { timeZone } = run.setting.actor.plant;
  const names = [...new Set(rows.flatMap(({ sent }) => sent.materials.map(({ name }) => name)))];
  const amountOf = ({ materials }: SentTicket, name: string): string =>
    materials
      .filter((each) => each.name === name)
      .map(({ actual, moisture, totalMoisture }) => {
        const water = moisture ? `${moisture} free` : totalMoisture && `${totalMoisture} total`;
        return water ? `${actual}, ${water} moisture` : actual;
      })
      .join(' + ');
  run.show([...TITLES, ...names], rows, ({ sent, receipt }) => [
    sent.ticket,
    formatInstant(sent.batchedAt, timeZone),
    sent.mix,
    pourInWords(receipt),
    receipt.loads.map(({ loadNumber }) => loadNumber).join(' + '),
    receipt.verdict ? VERDICT_WORDS[receipt.verdict] : 'Not judged',
    sent.volume ?? '',
    ...names.map((name) => amountOf(sent, name)),
  ]);
}

function tell(rows: TakenRow[], { setting: { report }, account }: ImportRun): void {
  const receipts = rows.map(({ receipt }) => receipt);
  for (const receipt of receipts.filter(
    ({ verdict, isRepeat }) => verdict === 'fail' && !isRepeat,
  )) {
    const pour = receipt.status === 'recorded' ? `, on pour ${pourInWords(receipt)},` : '';
    account.tell(`Ticket ${receipt.ticket}${pour} is outside its limits.`);
  }
  const waiting = receipts.filter(({ status }) => status === 'waiting').map(({ ticket }) => ticket);
  if (waiting.length > 0)
    account.tell(`Waiting for a pour, under Lab › Batching: ${waiting.join(', ')}.`);
  const notes = receipts.flatMap((receipt) => receipt.notes);
  report.outcomes.push(...new Map(notes.map((note) => [JSON.stringify(note), note])).values());
  report.choices = rows.flatMap(choicesOf);
  report.repeated = receipts.filter(({ isRepeat }) => isRepeat).length;
  report.added = receipts.length - report.repeated;
}

const none = new Definitions([]);

export const batchTicketsImporter: Importer = {
  ...ticketColumnsFor({ definitions: none, materials: materialsOfPlant(none), readAs: [] }),
  maxRows: MAX_RECORDS,
  remembers: true,
  fittedTo: async (db, plantId) => ticketColumnsFor(await loadTicketLists(db, plantId)),
  async take(rows, run) {
    const { ledger, actor, request } = run.setting;
    const desk = await TicketDesk.open(ledger, actor.plant);
    const taken: TakenRow[] = [];
    await run.each(await ticketsIn(rows, desk.lists.materials, run), async (row) => {
      const ticket = readRow(row.sent, desk.lists);
      const answer = answerIn(request.choices?.[keyOf(row)]);
      taken.push({
        ...row,
        ...(await desk.take(ticket, (entry) => run.add(row.line, entry), answer)),
      });
    });
    show(taken, run);
    tell(taken, run);
  },
};
