import { MODEL_LIMIT } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import { SyntheticModel, writeIfc } from '../../test/write-ifc';
import { checkModelSize } from './model-size';
import { readDesignFile } from './read-design-file';

const read = (text) => readDesignFile(Buffer.from(text));
const whole = (min, max) => fc.integer({ min, max });

const anyMark = fc.record({
  mark: fc.constantFrom('C1', "O'Neil #2; (a)", 'Stütze/*3', '007', 'A\\B'),
  type: fc.constantFrom('beam', 'column', 'slab', 'wall'),
  count: whole(1, 3),
  length: whole(100, 2000),
  width: whole(25, 96),
  depth: whole(6, 24),
  strandX: whole(-10, 10),
});
const anyOptions = fc.record({
  schema: fc.constantFrom('IFC2X3', 'IFC4', 'IFC4X3_ADD2'),
  unit: fc.constantFrom('mm', 'm', 'in', 'ft'),
  turn: whole(0, 359),
  tilt: whole(-20, 20),
  originMm: fc.array(whole(-2e9, 2e9), { minLength: 3, maxLength: 3 }),
});

test('a model is read exactly, in any schema, unit and placement', async () => {
  const anyMarks = fc.uniqueArray(anyMark, { minLength: 1, selector: ({ mark }) => mark });
  const property = fc.asyncProperty(anyMarks, anyOptions, async (marks, options) => {
    const written = marks.map((mark, index) => ({
      ...mark,
      guids: Array.from({ length: mark.count }, (_, piece) => `${index}-${piece}`),
      lengthMm: mark.length * 25.4,
      widthMm: mark.width * 25.4,
      depthMm: mark.depth * 25.4,
      strands: [{ xMm: mark.strandX * 25.4, yMm: 50.8, endYMm: 127 }],
      harpMm: 40 * 25.4,
    }));
    const file = await read(writeIfc(written, options));
    expect(file.marks).toHaveLength(marks.length);
    expect(file.warnings.filter((warning) => !warning.includes('which face'))).toEqual([]);
    for (const { mark, guids, length, width, depth, strandX } of written) {
      const found = file.marks.find(({ name }) => name === mark);
      expect(found).toMatchObject({ length, width, depth, harp: 40 });
      expect(found.pieces).toEqual(guids.map((guid) => ({ guid })));
      expect(found.section.outline).toHaveLength(4);
      expect(found.strandGroups).toEqual([
        { diameter: 0.6, strands: [{ x: strandX, y: 2, endY: 5 }] },
      ]);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 15 });
});

const TEXT = writeIfc([
  { mark: 'C1', guids: ['a', 'b'], lengthMm: 5080, widthMm: 508, depthMm: 254 },
]);

async function refusalOf(bytes) {
  const error = await read(bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.field).toBe('file');
  return error.message;
}

test('a model that is cut short, or damaged anywhere, is refused', async () => {
  const lines = TEXT.split('\n');
  const points = lines.filter((line) => line.includes('IFCCARTESIANPOINT'));
  const closes = [...TEXT.matchAll(/\);$/gm)].map(({ index }) => index);
  const anyPlace = whole(0, TEXT.length - 5);
  const anyDamage = fc.oneof(
    anyPlace.map((at) => TEXT.slice(0, at)),
    anyPlace.map((at) => TEXT.slice(0, at) + '\0'.repeat(200) + TEXT.slice(at + 200)),
    fc.constantFrom(...closes).map((at) => TEXT.slice(0, at) + TEXT.slice(at + 1)),
    fc.constantFrom(...points).map((line) => TEXT.replace(line, '')),
    fc.constantFrom(...points).map((line) => TEXT.replace(line, line + line)),
  );
  const property = fc.asyncProperty(anyDamage, async (text) => void (await refusalOf(text)));
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test.each([
  ['', /empty/],
  ['Mark,Length\nC1,20', /not an IFC model/],
  [zipSync({ 'book.xml': Buffer.from('<a/>') }), /not an IFC model/],
  [zipSync({ 'a.ifc': Buffer.from(TEXT) }).subarray(0, 300), /cannot be unzipped/],
  [zipSync({ 'a.ifc': Buffer.from(TEXT), 'b.ifc': Buffer.from(TEXT) }), /several models/],
  [TEXT.slice(0, 900), /cut short/],
  [TEXT.replace('IFC4', 'AUTOMOTIVE_DESIGN'), /AUTOMOTIVE_DESIGN\. Export it as IFC/],
  [TEXT.replace('IFCBEAM', 'IFCBAEM'), /damaged/],
  [TEXT.replace('254.,254.', '254.254.'), /line \d+ cannot be read/],
  [TEXT.replace('DATA;', "DATA;#900=IFCPROJECT('p',$,$,$,$,$,$,$,$);"), /several projects/],
  [TEXT.replace('LENGTHUNIT', 'TIMEUNIT'), /unit of length/],
  [String(new SyntheticModel()), /no precast piece/],
  [TEXT.replaceAll("'Concrete'", "'Steel'"), /no precast piece.*left out: IfcBeam \(2\)/],
])('refusal %# says why', async (bytes, why) => {
  expect(await refusalOf(bytes)).toMatch(why);
});

test('a piece that is a part of itself is refused', async () => {
  const model = new SyntheticModel();
  const piece = model.element('IFCBEAM', {});
  model.aggregate(piece, [piece]);
  expect(await refusalOf(String(model))).toMatch(/part of itself/);
});

test('a foot may be defined in inches, and an inch in millimeters', async () => {
  const size = { lengthMm: 5080, widthMm: 508, depthMm: 254, strands: [{ xMm: 0, yMm: 50.8 }] };
  const inFeet = writeIfc([{ mark: 'B1', guids: ['a'], ...size }], { unit: 'ft' });
  const inch = [
    '#901=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);',
    '#902=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(25.4),#901);',
    "#903=IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'INCH',#902);",
  ];
  const chained = inFeet.replace('(0.3048),#1);', `(12.),#903);${inch.join('')}`);
  expect(chained).not.toBe(inFeet);
  expect(await read(chained)).toEqual(await read(inFeet));
});

test('a model past the limit is refused, even when it is zipped', async () => {
  expect(() => checkModelSize(200 * 1024 * 1024)).not.toThrow();
  expect(() => checkModelSize(MODEL_LIMIT.bytes + 1)).toThrow(/larger than 250 MB/);
  const zip = Buffer.from(zipSync({ 'a.ifc': randomBytes(300_000) }));
  const unzippedSizeAt = zip.lastIndexOf('PK\x01\x02') + 24;
  zip.writeUInt32LE(MODEL_LIMIT.bytes + 1, unzippedSizeAt);
  expect(await refusalOf(zip)).toMatch(/larger than/);
});

test('a zipped model with a byte-order mark and comments is read, with progress', async () => {
  const text = `\uFEFF${TEXT.replace('DATA;', "DATA;\r\n/* It's (synthetic; #9999 */")}`;
  const progress = [];
  const file = await readDesignFile(zipSync({ 'job/Model.IFC': Buffer.from(text) }), (done) =>
    progress.push(done),
  );
  expect(file).toEqual(await read(TEXT));
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});
