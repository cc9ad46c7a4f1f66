import fs from 'node:fs';
import path from 'node:path';
import { type Manual, readManual } from './read-page';
import { renderPage } from './render-page';
import { addressOf, targetOf } from './sources';

function stylesOfApp(out: string): string[] {
  const home = fs.readFileSync(path.join(out, 'index.html'), 'utf8');
  return home.match(/(?<=<link rel="stylesheet" href=")[^"]+/g) ?? [];
}

function picturesOf({ root, pages }: Manual): string[] {
  return [...pages.values()]
    .flatMap(({ file, links }) =>
      links.filter(({ type }) => type === 'image').map(({ href }) => targetOf(file, href)?.file),
    )
    .filter((file) => file !== undefined)
    .filter((file) => fs.existsSync(path.join(root, file)));
}

/** Adds the manual's pages and pictures to the exported app in `out`. */
export function writeManual(root: string, out: string): void {
  const write = (address: string, content: string | Buffer): void => {
    const file = path.join(out, address.replace(/\/$/, '/index.html'));
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  };
  const manual = readManual(root);
  const appStyles = stylesOfApp(out);

  const htmlByAddress: Record<string, string> = {};
  for (const page of manual.pages.values()) {
    const html = renderPage(manual, page, appStyles);
    htmlByAddress[addressOf(page.file)] = html;
    write(addressOf(page.file), html);
  }
  // The search reads this, and it is the one file that a tablet needs for reading offline.
  write('/manual/pages.json', JSON.stringify(htmlByAddress));
  for (const file of picturesOf(manual)) {
    write(addressOf(file), fs.readFileSync(path.join(root, file)));
  }
}
