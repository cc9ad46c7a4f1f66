import { baseOf, predictCamber, quantity } from '@castbook/engine';
import {
  camberBasisOf,
  camberDesignOf,
  evaluateGate,
  lineOf,
  patternOfMark,
  proposeSheets,
  proposeTendonSheets,
  strandGroupsOf,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { addProject, GIRDER, hoursAgo, planPour } from '../../test/steps/planning';
import { addSheets, readingOf, stressStrands } from '../../test/steps/stressing';
import { prestressAt, transferPlacesOf } from '../as-built/prestress';

const plant = memoryStaff();
const { engineer, technician } = plant;

const BOTTOM = GIRDER.strands.slice(0, 6);
const TOP = [-2, 2].map((x) => ({ x: `${x} in`, y: '43 in', group: 1 }));
const LIGHT = { name: 'Top', size: '3/8', finalForce: '10 kip' };
const WITH_TOP = { strands: [...BOTTOM, ...TOP], strandGroups: [LIGHT] };
const TENDONS = {
  tendons: [
    {
      name: 'Web',
      count: 2,
      strandsInTendon: 4,
      size: '0.6',
      finalForce: '176 kip',
      expectedElongation: '5 in',
    },
  ],
};

async function markOf(mark) {
  const { markId } = await addProject(plant, { mark, pieces: 0 });
  return plant.definition(markId).data;
}

async function unmet(pourId, pieceId?) {
  const question = { gate: pieceId ? 'ship' : 'pour', at: hoursAgo(-0.01), pieceId } as const;
  const gate = evaluateGate(await engineer.file(pourId), question);
  return gate.unmet
    .map(({ key }) => key.split('@')[0])
    .filter((key) => /^(stressing-|tendon-|revised:cast-in)/.test(key));
}

const place = (pourId) => technician.add('placing', { alreadyDone: true }, { pourId });

function revise(markId, changes) {
  const { data, recordId } = plant.definition(markId);
  const mark = { projectId: data.projectId, name: data.name, ...GIRDER, ...changes };
  return engineer.add('mark', mark, { corrects: { recordId, reason: 'New drawings' } });
}

describe('a mark with light top strands', () => {
  it('puts the prestress where its force acts', async () => {
    const mark = await markOf(WITH_TOP);
    const plain = patternOfMark(await markOf({ strands: BOTTOM }));
    // (186 kip × 2 in + 20 kip × 43 in) / 206 kip lies 3.981 in above the bottom row.
    expect(plain.eccentricity.middle - patternOfMark(mark).eccentricity.middle).toBeCloseTo(
      3.981,
      3,
    );
    const { strands, strandArea, stress } = camberDesignOf(mark, quantity(150, 'pcf')).prestress;
    expect(strands * strandArea).toBeCloseTo(6 * 0.153 + 2 * 0.085, 9);
    expect(strands * strandArea * stress).toBeCloseTo(206_000, 3);
  });

  it('cambers by the sum of what each group does alone, debonding included', async () => {
    const bottom = BOTTOM.map((strand, index) =>
      index < 2 ? { ...strand, debonded: '8 ft' } : strand,
    );
    const top = TOP.map((strand) => ({ ...strand, debonded: '12 ft' }));
    const lift = async (mark) => {
      const design = camberDesignOf(
        await markOf({ ...mark, transferLoss: '8 %' }),
        quantity(150, 'pcf'),
      );
      return predictCamber({
        ...design,
        section: { ...design.section, weight: quantity(0, 'plf') },
      }).release;
    };
    const apart = (await lift({ strands: bottom })) + (await lift({ ...WITH_TOP, strands: top }));
    expect(await lift({ ...WITH_TOP, strands: [...bottom, ...top] })).toBeCloseTo(apart, 9);
  });

  it('gives each size its own transfer length', async () => {
    const mark = await markOf(WITH_TOP);
    expect(transferPlacesOf(mark).map(({ fromEnd }) => fromEnd)).toEqual([22.5, 30, 360]);
    expect(prestressAt(mark, 206_000, 22.5).force).toBeCloseTo(20_000 + 0.75 * 186_000, 3);
  });

  it('is stressed on a sheet for each group', async () => {
    const { pourId } = await planPour(plant, { mark: WITH_TOP });
    expect(proposeSheets(await technician.file(pourId), 'us')).toMatchObject([
      { name: 'Straight', strands: '1-6', size: '1/2', finalForce: '31 kip' },
      { name: 'Top', strands: '7-8', size: '3/8', finalForce: '10 kip' },
    ]);
    await stressStrands(plant, pourId);
    expect(await unmet(pourId)).toEqual([]);
  });

  it('does not pass with the top strands pulled like the rest', async () => {
    const { pourId } = await planPour(plant, { mark: WITH_TOP });
    const [straight] = proposeSheets(await technician.file(pourId), 'us');
    const all = { ...straight, strands: '1-8' };
    expect((await technician.attempt('stressing-sheet', all, { pourId })).status).toBe(422);
    await technician.add('stressing-sheet', all, { pourId, confirmed: true });
    expect(await unmet(pourId)).toContain('stressing-drawings-0');
  });

  it('takes its force as cast from all groups, even while only one is read', async () => {
    const { pourId } = await planPour(plant, { mark: WITH_TOP });
    const [straight] = await addSheets(plant, pourId);
    await technician.add('strand-reading', readingOf(straight, 1), { pourId });
    const file = await technician.file(pourId);
    expect(camberBasisOf(file, lineOf(file)[0]).asCast.strandForce).toBeCloseTo(206_000 / 8, -1);
  });

  it('shares a bed with a mark that lists the same strands in another order', async () => {
    const { pourId } = await planPour(plant, { mark: WITH_TOP });
    const other = await addProject(plant, { mark: { ...WITH_TOP, strands: [...TOP, ...BOTTOM] } });
    await technician.add('line-place', { pieceId: other.pieceIds[0], position: 3 }, { pourId });
    await stressStrands(plant, pourId);
    expect(await unmet(pourId)).toEqual([]);
  });

  it.each([
    ['size', { size: '1/2' }, true],
    ['temporary', { temporary: true }, true],
    ['name', { name: 'Upper' }, false],
  ])("after casting, a change of a group's %s", async (_what, change, isCastIn) => {
    const { pourId, markId, pieceIds } = await planPour(plant, { mark: WITH_TOP });
    await stressStrands(plant, pourId);
    await place(pourId);
    await revise(markId, { ...WITH_TOP, strandGroups: [{ ...LIGHT, ...change }] });
    expect((await unmet(pourId, pieceIds[0])).includes('revised:cast-in')).toBe(isCastIn);
  });

  it.each([
    [{ strands: [...BOTTOM, ...TOP] }, 'strands.6.group'],
    [{ strands: BOTTOM, strandGroups: [LIGHT] }, 'strandGroups.0.name'],
    [{ ...WITH_TOP, finalForce: undefined }, 'finalForce'],
  ])('is refused when strands and groups do not match', async (mark, field) => {
    const { projectId } = await addProject(plant, { pieces: 0 });
    const { body } = await engineer.attempt('mark', { projectId, name: 'X', ...GIRDER, ...mark });
    expect(body.error.field).toBe(field);
  });
});

test('0.7 in strand is worked with its nominal area, and says that it is unchecked', async () => {
  const { pourId } = await planPour(plant, { mark: { strandSize: '0.7', finalForce: '59 kip' } });
  const [{ worked, verdict }] = await addSheets(plant, pourId);
  expect([worked.input.area, verdict]).toEqual([0.294, 'incomplete']);
  expect(JSON.stringify(worked.warnings)).toMatch(/not yet checked/);
});

describe('a mark that declares tendons', () => {
  async function castPiece() {
    const { pourId, markId, pieceIds } = await planPour(plant, { mark: TENDONS, pieces: 1 });
    await stressStrands(plant, pourId);
    expect(await unmet(pourId)).toEqual([]);
    await place(pourId);
    const [sheet] = proposeTendonSheets(await technician.file(pourId));
    return { pourId, markId, pieceId: pieceIds[0], sheet };
  }

  it('keeps its piece from shipping until every tendon is read', async () => {
    const { pourId, pieceId, sheet } = await castPiece();
    expect(await unmet(pourId, pieceId)).toEqual(['tendon-sheets']);
    await technician.add('stressing-sheet', sheet, { pourId });
    expect(await unmet(pourId, pieceId)).toEqual(['tendon-readings']);
    const group = strandGroupsOf(await technician.file(pourId)).at(-1);
    for (const number of [1, 2])
      await technician.add('strand-reading', readingOf(group, number), { pourId });
    expect(await unmet(pourId, pieceId)).toEqual([expect.stringMatching(/^tendon-strength/)]);
  });

  it.each([
    [{ strands: '1' }, 'tendon-sheets'],
    [{ finalForce: '150 kip' }, 'tendon-drawings'],
    [{ strandsInTendon: 5 }, 'tendon-drawings'],
    [{ expectedElongation: '4 in' }, 'tendon-drawings'],
  ])('is not met by a sheet with %j', async (change, key) => {
    const { pourId, pieceId, sheet } = await castPiece();
    await technician.add('stressing-sheet', { ...sheet, ...change }, { pourId, confirmed: true });
    expect(await unmet(pourId, pieceId)).toContain(key);
  });

  it('still needs them when the mark drops them after casting', async () => {
    const { pourId, pieceId, markId } = await castPiece();
    await revise(markId, {});
    expect(await unmet(pourId, pieceId)).toEqual(['tendon-sheets', 'revised:cast-in']);
  });
});

test('a bed whose tape is read after seating is judged against the net elongation', async () => {
  const bed = { tapeAfterSeating: true, length: '130 ft', liveEndSeating: '5/8 in' };
  const { pourId } = await planPour(plant, { bed, mark: { finalForce: '28 kip' } });
  const [group] = await addSheets(plant, pourId);
  const { netElongation, tapeMin, tapeMax } = group.worked.values;
  const net = baseOf(netElongation);
  expect(baseOf(tapeMin)).toBe(Math.ceil(8 * 0.95 * net) / 8);
  expect(baseOf(tapeMax)).toBe(Math.floor(8 * 1.05 * net) / 8);
  const verdictOn = async (data) =>
    (await technician.record('strand-reading', data, { pourId })).record.body.judgement.verdict;
  expect(await verdictOn({ ...readingOf(group, 1), elongation: `${net.toFixed(3)} in` })).toBe(
    'pass',
  );
  expect(await verdictOn(readingOf(group, 2))).toBe('fail');
});
