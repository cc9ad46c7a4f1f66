import {
  HOSTLESS_ORIGIN,
  POUR_REPORT_NAMES,
  type PourReport,
  usualPaperOf,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { lineOf, nonconformancesOf, placedAt, planOf, type PourFile } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Attachments } from '../../ledger/attachments';
import { picturesFor } from '../reports/photos';
import type { Order } from '../reports/print-job';
import { Printer } from '../reports/printer';
import { checksCsv, entriesCsv } from './pour-tables';
import { temperaturesCsv } from './temperatures-csv';
import type { BundleFile } from './zip-stream';

/** Few enough that someone else's report waits only seconds for its turn. */
const PRINTED_AT_ONCE = 6;

/** Safe in a path on any system. The end of the id keeps apart names that differ only in signs. */
export function fileNameOf({ id, name }: { id: string; name: string }): string {
  return `${name.replace(/[^\w-]+/g, '_')}-${id.slice(-6)}`;
}

function ordersOf(file: PourFile): { name: string; order: Order }[] {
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

  async *of(file: PourFile, madeAt: Instant): AsyncIterable<BundleFile> {
    const pour = fileNameOf({ id: file.id, name: planOf(file).name });
    yield { path: `tables/${pour}-entries.csv`, content: entriesCsv(file) };
    yield { path: `tables/${pour}-checks.csv`, content: checksCsv(file) };
    const temperatures = temperaturesCsv(file);
    if (temperatures) yield { path: `readings/${pour}-temperatures.csv`, content: temperatures };
    yield* this.reports(file, `reports/${pour}`, madeAt);
  }

  private async *reports(
    file: PourFile,
    folder: string,
    madeAt: Instant,
  ): AsyncIterable<BundleFile> {
    const { plant } = file;
    // A bundle outlives its server's address, so its QR codes name none.
    const settings = {
      plant,
      units: plant.units,
      paper: usualPaperOf(plant),
      madeAt,
      origin: HOSTLESS_ORIGIN,
    };
    const waiting = ordersOf(file);
    while (waiting.length > 0) {
      const batch = waiting.splice(0, PRINTED_AT_ONCE);
      const orders = batch.map(({ order }) => order);
      const pictures = await picturesFor(this.attachments, file, orders);
      const pdfs = await this.printer.print({
        settings: { ...settings, pictures },
        files: [file.toJSON()],
        orders,
      });
      yield* pdfs.map((content, index) => ({
        path: `${folder}/${batch[index]?.name}.pdf`,
        content,
      }));
    }
  }
}
