import { planOf, type PourFile } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { checksCsv, entriesCsv } from './pour-tables';
import type { BundleFile } from './zip-stream';

/** Safe in a path on any system. The end of the id keeps apart names that differ only in signs. */
export function fileNameOf({ id, name }: { id: string; name: string }): string {
  return `${name.replace(/[^\w-]+/g, '_')}-${id.slice(-6)}`;
}

/** What a bundle holds of a pour for people to read. The records are the proof; these are made from them. */
@Injectable()
export class PourDocuments {
  async *of(file: PourFile): AsyncIterable<BundleFile> {
    const pour = fileNameOf({ id: file.id, name: planOf(file).name });
    yield { path: `tables/${pour}-entries.csv`, content: entriesCsv(file) };
    yield { path: `tables/${pour}-checks.csv`, content: checksCsv(file) };
  }
}
