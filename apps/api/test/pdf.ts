import path from 'node:path';
import { Piscina } from 'piscina';
import type { Client } from './client';

const reader = new Piscina({
  filename: path.join(__dirname, 'pdf-pages.mjs'),
  minThreads: 0,
  maxThreads: 1,
  idleTimeout: 5000,
});

/** Each page's text, with every run of white space as one space. */
export async function pagesOf(pdf: Uint8Array): Promise<string[]> {
  const pages: string[] = await reader.run(pdf);
  return Array.from(pages, (page) => page.replace(/\s+/g, ' '));
}

export async function readPdf(client: Client, route: string) {
  const { status, headers, bytes } = await client.send('GET', route);
  if (headers.get('content-type') !== 'application/pdf')
    throw new Error(`${route}: ${status} ${bytes}`);
  const pages = await pagesOf(bytes);
  return { pages, text: pages.join(' ') };
}
