import { readCuttingList } from './read-cutting-list';

test('a list is read as typed, or as pasted from a spreadsheet', () => {
  const text = `H1, 24'-6", 4\r\n\nH2,18\nH3, east\t20 ft\t2\t\t\n`;
  expect(readCuttingList(text, 'ft')).toEqual({
    faults: [],
    cuts: [
      { name: 'H1', length: `24'-6"`, count: 4 },
      { name: 'H2', length: '18 ft', count: 1 },
      { name: 'H3, east', length: '20 ft', count: 2 },
    ],
  });
});

test('a line that cannot be read is named, and never dropped or guessed at', () => {
  const lines = ['Mark, Length, Qty', 'H1 24 4', 'H2, long, 1', 'H3, 24, 0', 'H4, 7,5, 2'];
  const { cuts, faults } = readCuttingList(lines.join('\n'), 'ft');
  expect(cuts).toEqual([]);
  expect(faults).toEqual([
    'Line 1: "Qty" is not a number of planks.',
    expect.stringMatching(/^Line 2: Give a mark/),
    expect.stringMatching(/^Line 3: Check the length/),
    expect.stringMatching(/^Line 4: Check the count/),
    expect.stringMatching(/^Line 5: Give a mark/),
  ]);
});
