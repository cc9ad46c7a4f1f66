import fs from 'node:fs';
import path from 'node:path';

/** Every path here is from the top of the checkout, with forward slashes. */
export const CONTENTS = 'docs/README.md';

/** The manual links to these, and a plant's server may have no way to reach the repository. */
const ABOUT = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md'];

/** The Markdown files that become the manual's pages. */
export function sourcesIn(root: string): string[] {
  const docs = fs
    .readdirSync(path.join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll(path.sep, '/')}`);
  return [...docs.sort(), ...ABOUT.filter((file) => fs.existsSync(path.join(root, file)))];
}

/** Where Castbook serves a page or a picture. */
export function addressOf(file: string): string {
  if (file === CONTENTS) return '/manual/';
  const inManual = file.startsWith('docs/') ? file.slice('docs/'.length) : `about/${file}`;
  return `/manual/${inManual.replace(/\.md$/, '.html')}`;
}

export interface Target {
  file: string;
  anchor: string;
}

/** What a link in a file leads to, unless that is on another site. */
export function targetOf(from: string, href: string): Target | undefined {
  if (/^([a-z][a-z+.-]*:|\/\/)/i.test(href)) return undefined;
  const [relative = '', anchor = ''] = href.split('#').map(decodeURIComponent);
  if (relative === '') return { file: from, anchor };
  const folder = relative.startsWith('/') ? '.' : path.posix.dirname(from);
  return { file: path.posix.join(folder, relative).replace(/\/$/, ''), anchor };
}
