import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Client } from './client';

/** Each page's text, with every run of white space as one space. */
export async function pagesOf(pdf: Uint8Array): Promise<string[]> {
  const reading = promisify(execFile)(process.execPath, [path.join(__dirname, 'pdf-pages.mjs')]);
  reading.child.stdin!.end(pdf);
  return JSON.parse((await reading).stdout).map((page: string) => page.replace(/\s+/g, ' '));
}

export async function readPdf(client: Client, route: string) {
  const { status, headers, bytes } = await client.send('GET', route);
  if (headers.get('content-type') !== 'application/pdf')
    throw new Error(`${route}: ${status} ${bytes}`);
  const pages = await pagesOf(bytes);
  return { pages, text: pages.join(' ') };
}
