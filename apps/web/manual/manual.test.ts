import fs from 'node:fs';
import path from 'node:path';
import { HELP_PAGES } from './browser/help-pages';
import { deadLinks } from './dead-links';
import { readManual } from './read-page';
import { renderText } from './render-text';
import { addressOf, CONTENTS } from './sources';

const manual = readManual(path.join(__dirname, '../../..'));

function addressesOfTheApp(): string[] {
  return fs
    .readdirSync(path.join(__dirname, '../src/pages'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.tsx') && !/^(_|404)/.test(file))
    .map((file) => `/${file.replaceAll(path.sep, '/')}`.replace(/(\/index)?\.tsx$/, '/'));
}

test('no link, anchor or picture in the README or the docs is dead', () => {
  expect(deadLinks(manual)).toEqual([]);
});

test('docs/README.md lists every page, and begins with the first pour', () => {
  const listed = renderText(manual, manual.pages.get(CONTENTS)!).match(/(?<=href=")[^"#]+/g)!;
  const unlisted = [...manual.pages.keys()].filter((file) => !listed.includes(addressOf(file)));
  expect(unlisted).toEqual([CONTENTS]);
  expect(listed[0]).toBe('/manual/first-pour.html');
});

test('every screen has a page of the manual, and that page exists', () => {
  expect(Object.keys(HELP_PAGES).sort()).toEqual([...addressesOfTheApp(), 'sign-in'].sort());
  const missing = Object.values(HELP_PAGES).filter((page) => !manual.pages.has(`docs/${page}.md`));
  expect(missing).toEqual([]);
});
