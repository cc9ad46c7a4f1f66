import { SyntheticModel, writeIfc } from '../../test/write-ifc';
import { readDesignFile } from './read-design-file';

const read = (model) => readDesignFile(Buffer.from(String(model)));
const label = (text) => `IFCLABEL('${text}')`;
const counts = ({ marks }) => Object.fromEntries(marks.map((m) => [m.name, m.pieces.length]));
const SIZE = { lengthMm: 2540, widthMm: 508, depthMm: 254 };

function block(model, material, given = {}, type = 'IFCBEAM', from = 0) {
  const axes = model.axes([from, 0, 0], [1, 0, 0], [0, 1, 0]);
  const items = [model.extrude(model.rectangle(508, 254), 2540, axes)];
  const element = model.element(type, { items, ...given });
  if (material) model.makeOf(element, material);
  return element;
}

function assembly(model, given, parts, rest = '.NOTDEFINED.,.REINFORCEMENT_UNIT.') {
  const whole = model.element('IFCELEMENTASSEMBLY', { ...given, rest });
  model.aggregate(whole, parts);
  return whole;
}

test("a cast unit is one piece, with the assembly's mark and the size of all its concrete", async () => {
  const model = new SyntheticModel({ schema: 'IFC2X3', turn: 90 });
  const embed = () => assembly(model, { name: 'Embed', tag: 'E1' }, [block(model, 'STEEL/S235')]);
  const parts = [0, 2540].map((from) =>
    block(model, 'CONCRETE/C45/55', { tag: `part-${from}` }, 'IFCBEAM', from),
  );
  const pad = block(model, 'MISCELLANEOUS/RUBBER', {}, 'IFCBEAM', 9000);
  const unit = assembly(model, { name: 'BALCONY', tag: 'x', guid: 'A' }, [...parts, pad, embed()]);
  model.describe(unit, 'Tekla Assembly', {
    'Assembly/Cast unit Mark': label('BP-1'),
    'Assembly/Cast unit weight': 'IFCMASSMEASURE(1000.)',
    'Control number': 'IFCINTEGER(17)',
  });
  embed();

  const { marks, warnings } = await read(model);
  expect(marks).toHaveLength(1);
  expect(marks[0]).toMatchObject({ name: 'BP-1', pieces: [{ guid: 'A', name: '17' }] });
  expect(marks[0]).toMatchObject({ length: 200, width: 20, depth: 10, weight: 2204.6 });
  expect(marks[0]).toMatchObject({ concreteClass: 'C45/55', designStrength: undefined });
  expect(warnings).toEqual([
    expect.stringMatching(/does not say whether .* precast.*BP-1/),
    expect.stringMatching(/left out: Embed\./),
  ]);
});

test('a slab with no shape is measured by its concrete part, along its stated length', async () => {
  const model = new SyntheticModel({ schema: 'IFC2X3' });
  const slab = model.element('IFCSLAB', { name: 'Breedplaat', tag: '7' });
  const proxy = 'IFCBUILDINGELEMENTPROXY';
  const plate = block(model, 'Concrete', { rest: '$' }, proxy);
  model.aggregate(slab, [plate, block(model, '', { name: 'GASBETON', rest: '$' }, proxy, 4000)]);
  model.describe(slab, 'Plaat', {
    Lengte: 'IFCLENGTHMEASURE(508.)',
    Betonkwaliteit: "IFCTEXT('C30/37')",
  });
  expect((await read(model)).marks).toMatchObject([
    { name: '7', length: 20, width: 100, depth: 10, concreteClass: 'C30/37' },
  ]);
});

test("a type's properties and material stand in, in any language and in their own unit", async () => {
  const model = new SyntheticModel();
  const meters = model.add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)');
  const tonnes = model.add('IFCSIUNIT(*,.MASSUNIT.,.MEGA.,.GRAM.)');
  const set = model.propertySet('Allplan', {
    Positionsnummer: label('W 12'),
    Länge: ['IFCLENGTHMEASURE(5.08)', meters],
    Höhe: 'IFCLENGTHMEASURE(2540.)',
    Dicke: 'IFCLENGTHMEASURE(999.)',
    Gewicht: ['IFCREAL(2.)', tonnes],
  });
  const type = model.rooted('IFCWALLTYPE', `'Fertigteilwand',$,$,(${set}),$,$,$,.SOLIDWALL.`);
  model.makeOf(type, 'Stahlbeton C35/45');
  const wall = model.element('IFCWALL', {});
  model.describe(wall, 'Allplan', { Dicke: 'IFCLENGTHMEASURE(254.)' });
  model.rooted('IFCRELDEFINESBYTYPE', `$,$,(${wall}),${type}`);

  const { marks, warnings } = await read(model);
  expect(marks).toMatchObject([
    { name: 'W 12', length: 200, width: 100, depth: 10, weight: 4409.2, concreteClass: 'C35/45' },
  ]);
  expect(warnings).toEqual([]);
});

test('cast-in-place and unmarked concrete are left out by name, and an id is no mark', async () => {
  const model = new SyntheticModel();
  block(model, 'Concrete, Cast-in-Place gray', { name: 'Footing', tag: 'F1' });
  const deck = block(model, 'Concrete', { name: 'Deck', tag: 'D1' });
  model.describe(deck, 'Pset_ConcreteElementGeneral', { CastingMethod: label('INSITU') });
  block(model, 'Concrete', { name: 'Curb:6in:400123', tag: '400123' });
  block(model, 'Concrete Masonry Units', { name: 'Infill', tag: 'M1' });
  for (const tag of ['400124', '400125']) {
    block(model, 'Concrete, Precast', { name: `Double Tee:8DT24:${tag}`, tag });
  }

  const file = await read(model);
  expect(counts(file)).toEqual({ 'Double Tee:8DT24': 2 });
  expect(file.marks[0].product).toBe('double-tee');
  expect(file.warnings).toEqual([
    expect.stringMatching(/no mark, so their names were used.*8DT24/),
    'Cast-in-place concrete was left out: Footing and Deck.',
    expect.stringMatching(/has no mark.* left out: Curb:6in\./),
    expect.stringMatching(/left out: Infill\./),
  ]);
});

test('an assembly of pieces is not a piece, and a topping is not part of one', async () => {
  const model = new SyntheticModel();
  const girders = ['G1', 'G2'].map((mark) => model.piece({ mark, guids: [], ...SIZE }, mark));
  assembly(model, { name: 'Span 1', tag: 'S1' }, girders, '$,$');
  const topping = block(model, 'In-situ concrete', {}, 'IFCBEAM', 2540);
  assembly(model, { tag: 'P1' }, [block(model, 'Precast concrete'), topping]);

  const file = await read(model);
  expect(counts(file)).toEqual({ G1: 1, G2: 1, P1: 1 });
  expect(file.marks[2].length).toBe(100);
  expect(file.warnings).toEqual([expect.stringMatching(/Cast-in-place parts .*P1/)]);
});

test('pieces of one mark that differ, and a repeated GUID, are named', async () => {
  const { marks, warnings } = await read(
    writeIfc([
      { mark: 'B1', guids: ['odd'], ...SIZE, lengthMm: 2545, concreteClass: 'C30/37' },
      { mark: 'B1', guids: ['a', 'b', 'a'], ...SIZE },
    ]),
  );
  expect(marks).toMatchObject([
    { length: 100, pieces: [{ guid: 'odd' }, { guid: 'a' }, { guid: 'b' }] },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/B1 differ in length and concrete class\..* 2 of its 3 .* odd\./),
    expect.stringMatching(/same GUID .*: a of mark B1\./),
  ]);
});

test.each([
  ['Precast 6,000 psi', undefined, 6000, undefined],
  ["Precast Concrete, f'c = 5.000 KSI", undefined, 5000, undefined],
  ['Precast C45/55', undefined, undefined, undefined],
  ['Precast 50 MPa', undefined, undefined, undefined],
  ['Precast C45/55', 'IFCPRESSUREMEASURE(45.)', 6526.7, undefined],
  ['Precast C45/55', 'IFCPRESSUREMEASURE(55.)', undefined, /may be of cubes/],
  ['Precast', 'IFCPRESSUREMEASURE(5000.)', undefined, /no concrete has/],
  ['Precast', 'IFCREAL(50.)', undefined, /no unit.*CompressiveStrength of B1/],
])('%s with a strength of %s', async (material, stated, strength, warning) => {
  const model = new SyntheticModel();
  const beam = block(model, material, { tag: 'B1' });
  if (stated) model.describe(beam, 'Design', { CompressiveStrength: stated });
  const { marks, warnings } = await read(model);
  expect(marks[0].designStrength).toBe(strength);
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test('a pound is a pound, and a weight that cannot be is left out', async () => {
  const model = new SyntheticModel();
  const gram = model.add('IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.)');
  const wrongFactor = model.add(`IFCMEASUREWITHUNIT(IFCMASSMEASURE(0.00045359237),${gram})`);
  const exponents = model.add('IFCDIMENSIONALEXPONENTS(0,1,0,0,0,0,0)');
  const pound = model.add(`IFCCONVERSIONBASEDUNIT(${exponents},.MASSUNIT.,'pound',${wrongFactor})`);
  for (const [tag, unit] of Object.entries({ B1: pound, B2: gram })) {
    const quantity = model.add(`IFCQUANTITYWEIGHT('GrossWeight',$,${unit},1736.,$)`);
    const set = model.rooted('IFCELEMENTQUANTITY', `'Qto',$,$,(${quantity})`);
    model.rooted('IFCRELDEFINESBYPROPERTIES', `$,$,(${block(model, 'Precast', { tag })}),${set}`);
  }
  const { marks, warnings } = await read(model);
  expect(marks.map(({ weight }) => weight)).toEqual([1736, undefined]);
  expect(warnings).toEqual([expect.stringMatching(/weight that does not fit .*: B2\./)]);
});
