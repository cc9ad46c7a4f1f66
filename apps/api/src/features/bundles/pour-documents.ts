import {
  HOSTLESS_ORIGIN,
  POUR_REPORT_NAMES,
  type PourReport,
  usualPaperOf,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { lineOf, nonconformancesOf, placedAt, planOf, type PourFile } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import { Attachments } from '../../ledger/attachments';
import { freeMemory } from '../../platform/free-memory';
import { picturesFor } from '../reports/photos';
import type { Order } from '../reports/print-job';
import { Printer } from '../reports/printer';
import { checksCsv, entriesCsv } from './pour-tables';
import { temperaturesCsv } from './temperatures-csv';
import type { BundleFile } from './zip-stream';

/** Few enough that someone else's report waits only seconds for its turn. */
const PRINTED_AT_ONCE = 6;
/** Enough that the printer does not wait while finished files are zipped. */
const PARTS_UNDER_WAY = 3;

interface NamedOrder {
  name: string;
  order: Order;
}

/** Makes some of a bundle's files. */
type Part = () => BundleFile[] | Promise<BundleFile[]>;

/** Safe in a path on any system. The end of the id keeps apart names that differ only in signs. */
export function fileNameOf({ id, name }: { id: string; name: string }): string {
  return `${name.replace(/[^\w-]+/g, '_')}-${id.slice(-6)}`;
}

function pourNameOf(file: PourFile): string {
  return fileNameOf({ id: file.id, name: planOf(file).name });
}

function tablesOf(file: PourFile): BundleFile[] {
  const pour = pourNameOf(file);
  const content = temperaturesCsv(file);
  return [
    { path: `tables/${pour}-entries.csv`, content: entriesCsv(file) },
    { path: `tables/${pour}-checks.csv`, content: checksCsv(file) },
    ...(content ? [{ path: `readings/${pour}-temperatures.csv`, content }] : []),
  ];
}

function ordersOf(file: PourFile): NamedOrder[] {
  // Until concrete is placed, the other reports would be empty.
  const reports = (placedAt(file) ? Object.keys(POUR_REPORT_NAMES) : ['stressing']) as PourReport[];
  return [
    ...reports.map((report) => ({ name: report, order: { type: 'pour', report } as const })),
    ...lineOf(file).map((piece) => ({
      name: `piece-${fileNameOf(piece)}`,
      order: { type: 'piece', report: 'packet', pieceId: piece.id } as const,
    })),
    ...nonconformancesOf(file).map(({ id, name }) => ({
      name,
      order: { type: 'nonconformance', nonconformanceId: id } as const,
    })),
  ];
}

/** What a bundle holds of a pour for people to read. The records are the proof; these are made from them. */
@Injectable()
export class PourDocuments {
  constructor(
    private readonly attachments: Attachments,
    private readonly printer: Printer,
  ) {}

  async *of(files: AsyncIterable<PourFile>, madeAt: Instant): AsyncIterable<BundleFile> {
    freeMemory();
    const parts = Readable.from(this.partsOf(files, madeAt));
    const made = parts.map((make: Part) => make(), { concurrency: PARTS_UNDER_WAY });
    for await (const part of made) yield* part as BundleFile[];
    this.printer.rest();
  }

  private async *partsOf(files: AsyncIterable<PourFile>, madeAt: Instant): AsyncIterable<Part> {
    for await (const file of files) {
      yield () => tablesOf(file);
      const waiting = ordersOf(file);
      while (waiting.length > 0) {
        const batch = waiting.splice(0, PRINTED_AT_ONCE);
        yield () => this.reports(file, batch, madeAt);
      }
    }
  }

  private async reports(
    file: PourFile,
    batch: NamedOrder[],
    madeAt: Instant,
  ): Promise<BundleFile[]> {
    const { plant } = file;
    const orders = batch.map(({ order }) => order);
    const settings = {
      plant,
      units: plant.units,
      paper: usualPaperOf(plant),
      madeAt,
      // A bundle outlives its server's address, so its QR codes name none.
      origin: HOSTLESS_ORIGIN,
      pictures: await picturesFor(this.attachments, file, orders),
    };
    const pdfs = await this.printer.print({ settings, files: [file.toJSON()], orders });
    const folder = `reports/${pourNameOf(file)}`;
    return pdfs.map((content, index) => ({ path: `${folder}/${batch[index]?.name}.pdf`, content }));
  }
}
