import {
  type Actor,
  detailsOf,
  type Doubt,
  type Entry,
  type ImportReport,
  type ImportRequest,
  parse,
  refusalsOf,
  type RowNotes,
} from '@castbook/contracts';
import type { Phrase } from '@castbook/engine';
import type { Definition, DefinitionKind } from '@castbook/records';
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type * as z from 'zod/mini';
import type { Attachments } from '../../ledger/attachments';
import { keyOf } from '../../ledger/index-definition';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import type { Report } from '../../platform/http/upload-progress';
import type { DesignUpdate } from '../definitions/design-update';
import type { Column } from './columns';
import { previewOf } from './preview';
import { Account } from './read/account';
import { placeOf } from './read/places';
import type { SheetRow } from './read/read-sheet';

const MAX_NOTES = 2000;
const BUSY_FOR_MS = 10;

export interface ImportSetting {
  actor: Actor;
  request: ImportRequest;
  ledger: LedgerTransaction;
  attachments: Attachments;
  report: ImportReport;
  update: DesignUpdate;
  /** The columns whose keys the rows have. */
  filled: Column[];
  onProgress: Report;
}

/** One pass of a file's rows through the write path, noting what is turned down. */
export class ImportRun {
  readonly id = randomUUID();

  readonly account: Account;

  /** The definitions that the file's rows have named so far, with those that were there before. */
  readonly listed = { ids: new Set<string>(), known: [] as Definition[] };

  constructor(readonly setting: ImportSetting) {
    this.account = new Account(setting.request, setting.report);
  }

  /** For an import that stores something other than its rows as they were read. */
  show<Row extends { line: number }>(
    titles: string[],
    rows: Row[],
    cellsOf: (row: Row) => string[],
  ): void {
    const { report } = this.setting;
    report.preview = previewOf(titles, rows, cellsOf, report.sheetsRead);
  }

  /** Gives other requests their turn between rows. A row that is turned down stops no other. */
  async each<Row extends Pick<SheetRow, 'line' | 'faults'>>(
    rows: Row[],
    take: (row: Row) => Promise<void> | void,
  ): Promise<void> {
    let restedAt = performance.now();
    for (const [index, row] of rows.entries()) {
      row.faults?.forEach(({ field, message }) => this.fault(row.line, field, message));
      try {
        if (!row.faults) await take(row);
      } catch (error) {
        const details = detailsOf(error);
        if (!details) throw error;
        this.fault(row.line, details.field ?? '', details.message);
      }
      if (performance.now() - restedAt < BUSY_FOR_MS) continue;
      this.setting.onProgress(index / rows.length);
      await setImmediate();
      restedAt = performance.now();
    }
  }

  fault(line: number, path: string, message: string): void {
    this.note(this.setting.report.faults, line, path, [message]);
  }

  doubt(line: number, { field, question }: Doubt): void {
    this.note(this.setting.report.doubts, line, field, question);
  }

  /** Undefined, with every field at fault noted, unless the data fits. */
  parsed<S extends z.ZodMiniType>(line: number, schema: S, data: unknown): z.output<S> | undefined {
    try {
      return parse(schema, data);
    } catch (error) {
      if (!detailsOf(error)) throw error;
      refusalsOf(schema, data).forEach(({ field, message }) => this.fault(line, field, message));
      return undefined;
    }
  }

  /** An unlikely value goes in as confirmed. Unless its user does confirm it, all is rolled back. */
  async add(line: number, given: Omit<Entry, 'id'> & { id?: string }): Promise<string> {
    const entry = { id: randomUUID(), device: 'Spreadsheet import', ...given };
    for (const doubt of await this.setting.ledger.addDespiteDoubts(entry)) this.doubt(line, doubt);
    return entry.id;
  }

  /** Whatever its case, and with those that this import has added. */
  async named<S extends z.ZodMiniType>(
    kind: DefinitionKind<S>,
    name: string,
    projectId: string | null = null,
  ): Promise<Definition<z.output<S>> | undefined> {
    const { ledger, actor } = this.setting;
    const key = keyOf({ projectId, name: name.replaceAll('\0', '') });
    const found = await ledger.db.definition.findUnique({
      where: { plantId_kind_key: { plantId: actor.plant.id, kind: kind.name, key } },
      select: DEFINITION_COLUMNS,
    });
    return (found ?? undefined) as Definition<z.output<S>> | undefined;
  }

  titleOf(path: string): string {
    const isAtFault = ({ key }: { key: string }): boolean =>
      `${path}.`.startsWith(`${key}.`) || key.startsWith(`${path}.`);
    const { filled, report } = this.setting;
    return (
      (filled.find(({ key }) => key === path) ?? report.columns.find(isAtFault))?.title ?? 'Row'
    );
  }

  private note(notes: RowNotes, line: number, path: string, cause: Phrase): void {
    const note = {
      ...placeOf(line, this.setting.report.sheetsRead),
      field: this.titleOf(path),
      cause,
    };
    // Twelve strands with one fault are one fault.
    if (JSON.stringify(notes.first.at(-1)) === JSON.stringify(note)) return;
    notes.count += 1;
    if (notes.first.length < MAX_NOTES) notes.first.push(note);
  }
}
