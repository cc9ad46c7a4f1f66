import { SyntheticModel } from '../../test/write-ifc';
import { readDesignFile } from './read-design-file';

const inches = (points) => points.map((point) => point.map((value) => value * 25.4));
const corners = (points) => points.map(([x, y]) => ({ x, y }));
const pairs = (...values) => values.flatMap((x, at) => (at % 2 ? [] : [[x, values[at + 1]]]));
const ELL = pairs(-10, 0, 10, 0, 10, 8, 2, 8, 2, 30, -10, 30);

/** Reads one precast piece, which `draw` gives its shape. */
async function drawn(draw, options = {}, type = 'IFCBEAM') {
  const model = new SyntheticModel(options);
  const piece = model.element(type, { tag: 'M1', items: draw(model) });
  model.makeOf(piece, 'Precast concrete');
  const { marks, warnings } = await readDesignFile(Buffer.from(String(model)));
  return { ...marks[0], warnings };
}

test('a mirrored piece has its own size, and the mirrored section', async () => {
  const mark = await drawn(
    (model) => {
      const source = model.representation([model.extrude(model.profile(inches(ELL)), 5080)]);
      const map = model.add(`IFCREPRESENTATIONMAP(${model.axes()},${source})`);
      const [x, y, z] = [
        model.direction(1, 0, 0),
        model.direction(0, -1, 0),
        model.direction(0, 0, 1),
      ];
      const mirror = `IFCCARTESIANTRANSFORMATIONOPERATOR3D(${x},${y},${model.point(0, 0, 0)},1.,${z})`;
      return [model.add(`IFCMAPPEDITEM(${map},${model.add(mirror)})`)];
    },
    { turn: 30 },
  );
  expect(mark).toMatchObject({ length: 200, width: 20, depth: 30 });
  expect(mark.section.outline).toEqual(
    corners(pairs(-10, 0, 10, 0, 10, 30, -2, 30, -2, 8, -10, 8)),
  );
});

test('a shape that is turned within its placement is measured along itself', async () => {
  const mark = await drawn((model) => [
    model.extrude(model.profile(inches(ELL)), 5080, model.axes([9, 9, 9], [3, 4, 0], [-4, 3, 0])),
  ]);
  expect(mark).toMatchObject({ length: 200, width: 20, depth: 30 });
  expect(mark.section.outline).toHaveLength(6);
});

test('a section keeps its voids, unless it has too many', async () => {
  const plank = (cores) => (model) => {
    const voids = Array.from({ length: cores }, (_, at) =>
      pairs(1, 2, 2, 2, 2, 6, 1, 6).map(([x, y]) => [x + 2 * at, y]),
    );
    const rings = [pairs(0, 0, 48, 0, 48, 8, 0, 8), ...voids].map(inches);
    return [model.extrude(model.profile(...rings), 5080)];
  };
  const { section } = await drawn(plank(2));
  expect(section.voids).toEqual([
    corners(pairs(-23, 2, -22, 2, -22, 6, -23, 6)),
    corners(pairs(-21, 2, -20, 2, -20, 6, -21, 6)),
  ]);
  expect(await drawn(plank(21))).toMatchObject({
    width: 48,
    section: undefined,
    warnings: [expect.stringContaining('too many corners or voids')],
  });
});

test('a round column has its whole diameter', async () => {
  const round = (model) => [
    model.extrude(model.add('IFCCIRCLEPROFILEDEF(.AREA.,$,$,304.8)'), 5080, model.axes()),
  ];
  expect(await drawn(round, {}, 'IFCCOLUMN')).toMatchObject({ length: 200, width: 24, depth: 24 });
});

test('a post is as long as it is tall, whatever its type', async () => {
  const post = (model) => [model.extrude(model.rectangle(508, 254), 5080, model.axes())];
  expect(await drawn(post, {}, 'IFCMEMBER')).toMatchObject({ length: 200, width: 20, depth: 10 });
});

test('a corbel counts in the size, and leaves no one section', async () => {
  const mark = await drawn((model) => [
    model.extrude(model.rectangle(508, 508), 5080),
    model.extrude(model.rectangle(508, 127), 100, model.axes([1000, 0, 508], [1, 0, 0], [0, 1, 0])),
  ]);
  expect(mark).toMatchObject({ length: 200, depth: 25, section: undefined });
});

test('a piece with skewed ends is as long as its centerline', async () => {
  const plan = inches(pairs(0, 0, 200, 0, 210, 40, 10, 40));
  const mark = await drawn((model) => [model.extrude(model.profile(plan), 254, model.axes())]);
  expect(mark).toMatchObject({ length: 200, width: 40, depth: 10 });
  expect(mark.warnings).toEqual([expect.stringContaining('along the centerline')]);
});

describe('a girder as a bridge program writes it', () => {
  const LENGTH = 30_480;
  const HALF = pairs(24, 0, 24, -3, 3, -9, 3, -54, 19, -61, 19, -66);
  const RING = inches([...HALF, ...HALF.map(([x, y]) => [-x, y]).reverse()]);
  const at = (share, x, height) => [share * LENGTH, x * 25.4, (height - 66) * 25.4];
  const straight = (x) => [at(0, x, 2), at(1, x, 2)];
  const harped = (x, end) => [at(0, x, end), at(0.4, 0, 4), at(0.6, 0, 4), at(1, x, end)];
  const KN = 195.466;
  const MPA = 1396.188;

  async function girder(addTendons) {
    const model = new SyntheticModel({ schema: 'IFC4X3_ADD2', unit: 'm', turn: 19, tilt: 0.3 });
    const line = model.polyline([
      [0, 0, 0],
      [LENGTH / 1000, 0, 0],
    ]);
    const ends = ['0.', '30.48'].map((distance) => {
      const point = `IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(${distance}),$,$,$,${line})`;
      const directions = [model.direction(0, 0, 1), model.direction(1, 0, 0)];
      return model.add(`IFCAXIS2PLACEMENTLINEAR(${model.add(point)},${directions})`);
    });
    const profiles = ends.map(() => model.profile(RING));
    const solid = model.add(`IFCSECTIONEDSOLIDHORIZONTAL(${line},(${profiles}),(${ends}))`);
    const beam = model.element('IFCBEAM', { name: 'WF66G', tag: 'G1', items: [solid] });

    const pascal = model.add('IFCSIUNIT(*,.PRESSUREUNIT.,$,.PASCAL.)');
    const factor = model.add(`IFCMEASUREWITHUNIT(IFCPRESSUREMEASURE(6894757.29),${pascal})`);
    const exponents = model.add('IFCDIMENSIONALEXPONENTS(-1,1,-2,0,0,0,0)');
    const ksi = model.add(`IFCCONVERSIONBASEDUNIT(${exponents},.PRESSUREUNIT.,'ksi',${factor})`);
    const strength = `IFCPROPERTYSINGLEVALUE('CompressiveStrength',$,IFCPRESSUREMEASURE(7.),${ksi})`;
    const material = model.makeOf(beam, 'Precast Concrete');
    model.add(
      `IFCMATERIALPROPERTIES('Pset_MaterialConcrete',$,(${model.add(strength)}),${material})`,
    );

    const strands = model.element('IFCELEMENTASSEMBLY', { rest: '.FACTORY.,$' });
    model.aggregate(strands, addTendons(model));
    const rest = '.FACTORY.,.REINFORCEMENT_UNIT.';
    const cage = model.element('IFCELEMENTASSEMBLY', { name: 'Cage', tag: 'R1', rest });
    model.aggregate(cage, [model.element('IFCREINFORCINGBAR', { rest: '$,$,$,$,$,$' })]);
    model.aggregate(beam, [strands, cage]);
    return readDesignFile(Buffer.from(String(model)));
  }

  test('has its section from the soffit, and the force on one strand', async () => {
    const { marks, warnings } = await girder((model) => [
      ...[-2, 0, 2].map((x) => model.tendon(straight(x), 15.24, 3 * KN, MPA)),
      ...[-1, 1].map((x) => model.tendon(harped(x, 60), 15.24, 2 * KN, MPA)),
    ]);
    expect(warnings).toEqual([]);
    expect(marks).toMatchObject([
      { name: 'G1', product: 'i-beam', length: 1200, depth: 66, designStrength: 7000, harp: 480 },
    ]);
    expect(marks[0].section.outline.slice(0, 3)).toEqual(corners(pairs(-19, 0, 19, 0, 19, 5)));
    const strands = [
      ...[-2, 0, 2].map((x) => ({ x, y: 2 })),
      ...[-1, 1].map((x) => ({ x, y: 4, endY: 60 })),
    ];
    expect(marks[0].strandGroups).toEqual([{ diameter: 0.6, force: 43_942, strands }]);
  });

  test.each([
    [KN, undefined, 43_943, undefined],
    [2 * KN, undefined, 43_943, /divided among/],
    [90 * KN, undefined, undefined, /force .* in doubt/],
    [150, MPA, undefined, /force .* in doubt/],
  ])('two strands that state %d kN and %d MPa', async (kn, mpa, force, warning) => {
    const { marks, warnings } = await girder((model) =>
      [-1, 1].map((x) => model.tendon(straight(x), 15.24, kn, mpa)),
    );
    expect(marks[0].strandGroups[0].force).toBe(force);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  test.each([
    ['short', [at(0, 0, 2), at(0.5, 0, 2)]],
    ['sloped', [at(0, 0, 2), at(1, 0, 30)]],
    ['lopsided', [at(0, 0, 60), at(0.2, 0, 4), at(0.6, 0, 4), at(1, 0, 60)]],
    ['curved', [at(0, 0, 60), at(0.25, 0, 18), at(0.5, 0, 4), at(0.75, 0, 18), at(1, 0, 60)]],
  ])('gives no strands at all if one is %s', async (_, path) => {
    const { marks, warnings } = await girder((model) =>
      [straight(2), path].map((one) => model.tendon(one, 15.24)),
    );
    expect(marks[0].strandGroups).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(/strands .* left out.*G1/)]);
  });
});
