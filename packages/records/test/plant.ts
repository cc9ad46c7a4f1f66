import { may, type PlantSettings, Problem, type Role } from '@castbook/contracts';
import { portableSha256 } from '@castbook/ledger';
import {
  admitLink,
  applyEntry,
  borrowersOf,
  catchUpWith,
  Definitions,
  definitionsFrom,
  draftDefinition,
  kindNamed,
  lineOf,
  nonconformanceKind,
  parseEntry,
  planOf,
  type PlantRecord,
  PourFile,
  setLinkKind,
  withLoan,
  withOtherPours,
} from '../src';

const idNumbered = (serial: number) =>
  `00000000-0000-4000-8000-${String(serial).padStart(12, '0')}`;

const SETTINGS = {
  id: idNumbered(1),
  name: 'Test plant',
  timeZone: 'UTC',
  units: 'us',
  isSample: false,
} as const;

const person = (serial: number, name: string, role: Role) => ({
  id: idNumbered(serial),
  name,
  role,
});

export const STAFF = {
  technician: person(2, 'Technician', 'technician'),
  coworker: person(3, 'Second technician', 'technician'),
  engineer: person(4, 'Engineer', 'engineer'),
  administrator: person(5, 'Administrator', 'administrator'),
  inspector: person(6, 'Inspector', 'inspector'),
};

export type Who = keyof typeof STAFF;

/** A plant with no server: the same write path, with its own clock and its records in memory. */
export class Plant {
  private time = Date.parse('2026-03-02T06:00:00Z');
  private serial = 100;
  private definitions = new Definitions([]);
  private bulk: Record<string, unknown> = {};
  private files = new Map<string, PourFile>();
  /** Every record, in order of arrival. */
  records: PlantRecord[] = [];

  private readonly settings: PlantSettings;
  private readonly clock: () => number;

  constructor({ clock = () => this.time, settings = {} }: any = {}) {
    this.clock = clock;
    this.settings = { ...SETTINGS, ...settings };
  }

  get now() {
    return new Date(this.clock()).toISOString();
  }

  /** The clock never goes back. */
  waitUntil(at: string) {
    this.time = Math.max(this.time, Date.parse(at));
  }

  wait(hours: number) {
    this.time += hours * 3_600_000;
  }

  attach(json: unknown) {
    const hash = portableSha256(JSON.stringify(json));
    this.bulk = { ...this.bulk, [hash]: json };
    this.refresh();
    return hash;
  }

  definition(id: string) {
    return this.definitions.withId(id)!;
  }

  file(pourId: string) {
    return this.files.get(pourId)!;
  }

  /** The pour that a piece is on now. */
  pourOf(pieceId: string) {
    return [...this.files.values()].find((file) => hasOnBed(file, pieceId));
  }

  /** Throws as the server would, and then has written nothing. */
  enter(who: Who, kindName: string, data: object, envelope: any = {}): PlantRecord {
    const kind = kindNamed(kindName);
    const author = STAFF[who];
    if (!may(author.role, kind.permission)) throw new Problem('forbidden', 'Not for this role.');
    const id = idNumbered(++this.serial);
    const entry = parseEntry({ id, kind: kindName, confirmed: true, ...envelope, data });
    this.time += 1000;
    const writing = { author, receivedAt: this.now };
    if (kind.scope === 'pour') return this.addToPour(entry, writing);

    const { definitions } = this;
    const pieceFiles = [...this.files.values()];
    const naming = { ...writing, plantId: SETTINGS.id, definitions, pieceFiles };
    const record = draftDefinition(kind, entry, naming);
    this.records = [...this.records, record];
    this.definitions = definitionsFrom(this.records);
    this.refresh();
    return record;
  }

  private addToPour(entry, writing) {
    const { pourId: id = entry.id } = entry;
    const { definitions, bulk } = this;
    const before =
      this.files.get(id) ??
      new PourFile({ id, plant: this.settings, records: [], definitions, bulk });
    const { file, record } = applyEntry(before, entry, {
      ...writing,
      firstNumber: this.nextNumber,
    });
    const others = [...this.files.values()].filter((other) => other.id !== id);
    const isTaken = (pieceId) =>
      hasOnBed(file, pieceId) && others.some((other) => hasOnBed(other, pieceId));
    if (lineOf(file).some((piece) => isTaken(piece.id))) {
      throw new Problem('conflict', 'This piece is on another pour.');
    }
    const isLink = entry.kind === setLinkKind.name && !entry.corrects;
    if (isLink) admitLink(before, entry.data, this.files.get(entry.data.fromPourId), others);
    this.keep(file);
    if (isLink) this.keep(withLoan(this.file(entry.data.fromPourId), record as any));
    this.passOn(this.file(isLink ? entry.data.fromPourId : id), writing.receivedAt);
    if (others.length > 0) this.refresh();
    return record;
  }

  private get nextNumber() {
    return this.records.filter(({ kind }) => kind === nonconformanceKind.name).length + 1;
  }

  private keep(file: PourFile) {
    const known = this.files.get(file.id)?.records.length ?? 0;
    this.records = [...this.records, ...file.records.slice(known)];
    this.files.set(file.id, file);
  }

  private passOn(lender: PourFile, receivedAt: string) {
    for (const id of borrowersOf(lender)) {
      this.keep(catchUpWith(this.file(id), lender, { receivedAt, firstNumber: this.nextNumber }));
    }
  }

  private refresh() {
    const { definitions, bulk } = this;
    const alone = [...this.files.values()].map((file) =>
      file.but({ definitions, bulk, otherPours: [] }),
    );
    this.files = new Map(withOtherPours(alone).map((file) => [file.id, file]));
  }
}

function hasOnBed(file: PourFile, pieceId: string) {
  return !planOf(file).cancelled && lineOf(file).some(({ id }) => id === pieceId);
}
