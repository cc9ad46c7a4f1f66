import { search } from './search';

const SECTIONS = [
  ['Shipping', 'Load a truck', 'A piece ships once its cylinders break high enough.'],
  ['Concrete', 'Break a cylinder', 'Type the load.'],
  ['Curing', 'Upload a file', `${'Some words. '.repeat(40)}Secure the logger.`],
].map(([pageTitle, heading, text]) => ({ href: '', pageTitle, heading, text }));

const headingsFor = (query: string) => search(SECTIONS, query).map(({ heading }) => heading);

test('a question finds its words in any form, and a heading counts for most', () => {
  expect(headingsFor('How do I break cylinders?')).toEqual(['Break a cylinder', 'Load a truck']);
  expect(headingsFor('cure')).toEqual(['Upload a file']);
});

test('every word must be there, at the start of a word', () => {
  expect(headingsFor('load')).toEqual(['Load a truck', 'Break a cylinder']);
  expect(headingsFor('truck logger')).toEqual([]);
  expect(headingsFor('(*[\\')).toEqual([]);
});

test('a long section is cut down to the text around the word', () => {
  expect(search(SECTIONS, 'logger')[0].text).toMatch(/^… .{50,70}logger\.$/);
});
