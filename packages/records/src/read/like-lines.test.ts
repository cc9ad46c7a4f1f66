import { piecesInShort } from '../projects/piece-names';
import { dueInWords, likeConditions, likeDueWork } from './like-lines';

const planks = (count: number) =>
  Array.from({ length: count }, (_each, index) => `H1-${index + 1}`);

test.each([
  [planks(17).reverse(), 'H1-1 to H1-17'],
  [['H1-1', 'H1-2'], 'H1-1, H1-2'],
  [['H1-1', 'H1-2', 'H1-3', 'H1-5', 'H2-6'], 'H1-1 to H1-3, H1-5, H2-6'],
  [['P08', 'P09', 'P10', 'Stair'], 'P08 to P10, Stair'],
  [['H1-1', 'H2-1', 'H3-1'], 'H1-1, H2-1, H3-1'],
])('%j are named as %s', (names, inShort) => {
  expect(piecesInShort(names)).toBe(inShort);
});

const due = (piece: string, more = {}): any => ({
  ...{ key: piece, pieceId: piece, piece, pourId: 'one', step: 'inspection' },
  ...{ title: 'Post-pour inspection', dueAt: '2026-03-07', closesAt: null, ...more },
});

test('seventeen inspections are one line, and those of another pour or day are not in it', () => {
  const others = [due('K-1', { pourId: 'two' }), due('K-2', { dueAt: '2026-03-08' })];
  const lines = likeDueWork([...planks(17).map((name) => due(name)), ...others]);
  expect(lines.map((line) => dueInWords(line).pieces)).toEqual(['H1-1 to H1-17', 'K-1', 'K-2']);
});

test("the samples of a pour's marks are added up", () => {
  const lines = likeDueWork([
    due('A-1', { title: 'Camber at release, on 1 piece' }),
    due('B-1', { title: 'Camber at release, on 3 pieces' }),
  ]);
  expect(lines.map(dueInWords)).toEqual([
    { title: 'Camber at release, on 4 pieces', pieces: 'A-1, B-1 and 2 more' },
  ]);
});

test("a gate's failed piece never shares a line with those that passed", () => {
  const checklist = (pieceId: string, verdict: string): any => {
    return {
      key: pieceId,
      pieceId,
      title: 'Pre-pour checklist',
      verdict,
      isMet: verdict === 'pass',
    };
  };
  const lines = likeConditions([
    checklist('a', 'pass'),
    checklist('b', 'fail'),
    checklist('c', 'pass'),
  ]);
  expect(lines.map((line) => line.map(({ pieceId }) => pieceId))).toEqual([['a', 'c'], ['b']]);
});
