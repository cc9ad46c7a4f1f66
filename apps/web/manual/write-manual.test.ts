import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { deadLinks } from './dead-links';
import { anchorsOf, readManual } from './read-page';
import { writeManual } from './write-manual';

let root: string;
afterEach(() => fs.rmSync(root, { recursive: true }));

function checkout(files: Record<string, string>): string {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook-manual-'));
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return root;
}

test('headings get the anchors that GitHub gives them', () => {
  const headings = [
    "# A strand's `--force`, **again**",
    '## Steel & [welders](a.md)',
    '## 28-day tests (ASTM C39/C39M) at 73 °F',
    '## Rules',
    '### Rules',
    '```\n# A comment\n```',
  ];
  const { pages } = readManual(checkout({ 'docs/a.md': headings.join('\n') }));
  expect(anchorsOf(pages.get('docs/a.md')!)).toEqual([
    'a-strands---force-again',
    'steel--welders',
    '28-day-tests-astm-c39c39m-at-73-f',
    'rules',
    'rules-1',
  ]);
});

test('a dead link, anchor or picture is found, in a table or a list too', () => {
  checkout({
    'README.md': '[good](docs/a.md#beds) [site](https://example.com/a.md) [gone](docs/b.md)',
    'docs/a.md': '# Beds\n\n- [here](#beds) [not](#jacks)\n\n| A |\n| - |\n| ![bed](bed.png) |',
  });
  expect(deadLinks(readManual(root))).toEqual([
    'docs/a.md links to #jacks: no such heading',
    'docs/a.md links to bed.png: no such file',
    'README.md links to docs/b.md: no such file',
  ]);
});

test('links lead to served pages, pictures are copied, and a source file is only named', () => {
  checkout({
    'out/index.html': '<link rel="stylesheet" href="/app.css"/>',
    'README.md': '# Castbook',
    'docker/compose.yaml': '',
    'docs/images/bed.png': 'picture',
    'docs/README.md': '# Manual\n\n- [Guides](guides/)',
    'docs/guides/beds.md': `# Beds & jacks
![A bed](../images/bed.png) [all](../README.md#manual) [about](../../README.md)
[Compose](../../docker/compose.yaml)`,
  });
  writeManual(root, path.join(root, 'out'));
  const served = (file: string) => fs.readFileSync(path.join(root, 'out/manual', file), 'utf8');

  const page = served('guides/beds.html');
  expect(page).toContain('href="/app.css"');
  expect(page).toContain('<img src="/manual/images/bed.png" alt="A bed">');
  expect(page).toContain('<a href="/manual/#manual">all</a>');
  expect(page).toContain('<a href="/manual/about/README.html">about</a>');
  expect(page).toContain('Compose (<code>docker/compose.yaml</code> in Castbook’s source code)');
  expect(served('images/bed.png')).toBe('picture');
  expect(served('about/README.html')).toContain('<h1 id="castbook">');
  expect(served('index.html')).toContain('<a href="/manual/guides/beds.html">Beds &#38; jacks</a>');
  expect(JSON.parse(served('pages.json'))['/manual/guides/beds.html']).toBe(page);
});
