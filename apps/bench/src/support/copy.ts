import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { from } from 'pg-copy-streams';

/** Loads lines in COPY's text format. `target` is a table, with its columns if need be. */
export function copyInto(
  db: Client,
  target: string,
  text: Iterable<string | Buffer>,
): Promise<void> {
  return pipeline(Readable.from(text), db.query(from(`COPY ${target} FROM STDIN`)));
}
