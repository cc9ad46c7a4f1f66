import { librarySectionLike, type LibrarySectionName, type Point, SECTION_LIBRARY } from '.';
import { drawFlangedGirder } from './draw-girders';
import { WSDOT_WF } from './agency-forms';

function moved(name: LibrarySectionName, move: (corner: Point) => Point) {
  const { outline, voids } = SECTION_LIBRARY[name].draw();
  return { outline: outline.map(move), voids: voids.map((ring) => ring.map(move)) };
}

test('every section is found, wherever its origin is and whichever way its corners run', () => {
  const toMillimeter = (inches: number) => Math.round(inches * 25.4) / 25.4;
  for (const name of Object.keys(SECTION_LIBRARY) as LibrarySectionName[]) {
    const drawn = moved(name, ({ x, y }) => ({
      x: toMillimeter(500 - x),
      y: toMillimeter(y - 66),
    }));
    expect(librarySectionLike(drawn)).toBe(name);
  }
});

test('a model may leave the chamfers out', () => {
  const plain = { ...WSDOT_WF, bottom: { ...WSDOT_WF.bottom, chamfer: 0 } };
  expect(librarySectionLike(drawFlangedGirder(plain, 66))).toBe('WF66G');
});

test.each([
  ['deeper', drawFlangedGirder(WSDOT_WF, 66.25)],
  ['thicker in the web', drawFlangedGirder({ ...WSDOT_WF, web: 6.3 }, 36)],
  [
    'trimmed at the top',
    drawFlangedGirder({ ...WSDOT_WF, top: { ...WSDOT_WF.top, width: 48.5 } }, 66),
  ],
  ['upside down', moved('WF66G', ({ x, y }) => ({ x, y: -y }))],
  ['solid', { ...SECTION_LIBRARY['BII-48'].draw(), voids: [] }],
  ['empty', { outline: [], voids: [] }],
])('an outline that is %s matches nothing', (_how, outline) => {
  expect(librarySectionLike(outline)).toBeUndefined();
});
