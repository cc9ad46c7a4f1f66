import { figuresOf, fileSeenBy, pieceLimits, pourLimits, specificationsOf } from '..';
import { calculationNamed, judge, LimitBook } from '@castbook/engine';
import { memoryStaff } from '../../test/memory-staff';
import { hoursAgo, planPour, planSharedPour, unique } from '../../test/steps/planning';

const plant = memoryStaff();
const AGREED = { approver: 'Bridge engineer', agreement: 'Letter 12' };

/** The first piece's depth, whose nominal is 45 in. PCI allows 1/2 in over and 1/4 in under. */
async function measureDepth({ pourId, pieceIds }: any, measured: string) {
  const data = { pieceId: pieceIds[0], rule: 'product.depth', measured };
  return (await plant.technician.record('form-dimension', data, { pourId })).record;
}

async function checkOfDepth(pour: any, measured: string) {
  return (await measureDepth(pour, measured)).body.judgement.checks[0];
}

function depthLimit(max: string) {
  return { rule: 'product.depth', when: { product: ['i-beam'] }, upper: { amount: max } };
}

describe("the plant's own specification", () => {
  it('binds from each version on, and changes no past verdict', async () => {
    const { engineer, technician } = plant;
    const copy = { name: unique('Ours'), copyOf: 'pci' };
    const id = await engineer.add('specification', copy);
    const pour = await planPour(plant, { project: { base: id } });
    const first = await measureDepth(pour, '45 3/8 in');
    expect(first.body.judgement.checks).toMatchObject([
      { verdict: 'pass', mark: 'recalled', specification: `${copy.name}, version 1` },
    ]);

    const limits = [{ ...depthLimit('6 mm'), source: 'Quality manual 4.2' }];
    const corrects = { recordId: id, reason: 'Tighter' };
    await engineer.add(
      'specification',
      { ...copy, version: 2, limits, retired: true },
      { corrects },
    );
    expect(await checkOfDepth(pour, '45 3/8 in')).toMatchObject({
      verdict: 'fail',
      mark: 'plant',
      specification: `${copy.name}, version 2`,
    });

    const kept = (await technician.file(pour.pourId)).record(first.id)!.body.judgement!;
    expect(kept).toEqual(first.body.judgement);
    expect(judge(calculationNamed(kept.calculation)!, kept.input, kept.limits).verdict).toBe(
      'pass',
    );
  });

  it('is for an engineer only, and refuses what it could not apply', async () => {
    const copy = { name: unique('Ours'), copyOf: 'pci' };
    expect((await plant.administrator.attempt('specification', copy)).status).toBe(403);
    const limit = { ...depthLimit('1 in'), source: 'Manual' };
    const attempts = {
      version: { version: 3 },
      name: { name: 'wsdot, 2026' },
      'limits.0.upper.amount': { limits: [{ ...limit, upper: { amount: '1 kip' } }] },
      'limits.0.mark': { limits: [{ ...limit, mark: 'read' }] },
      'limits.1.when': { limits: [limit, limit] },
      'removed.0': { removed: [{ rule: 'curing.spread' }] },
    };
    for (const [field, data] of Object.entries(attempts)) {
      const { body } = await plant.engineer.attempt('specification', { ...copy, ...data });
      expect(body.error.field).toBe(field);
    }
  });
});

describe('a confirmation', () => {
  it("is in the engineer's own name, and shows on verdicts until it is retired", async () => {
    const { engineer } = plant;
    const pour = await planPour(plant);
    const [limit] = (await measureDepth(pour, '45 in')).body.judgement.limits;
    const figures = [figuresOf(limit)];
    const data = {
      rule: limit.rule,
      figures,
      reference: 'Page 9',
      by: 'Engineer',
      at: hoursAgo(0),
    };
    const wrong = {
      by: 'Administrator',
      at: hoursAgo(48),
      figures: [figuresOf({ ...limit, upper: 2 })],
    };
    for (const [field, value] of Object.entries(wrong)) {
      const { body } = await engineer.attempt('limit-confirmation', { ...data, [field]: value });
      expect(body.error.field).toMatch(field);
    }

    const recordId = await engineer.add('limit-confirmation', data);
    expect(await checkOfDepth(pour, '45 in')).toMatchObject({
      mark: 'recalled',
      confirmed: { by: 'Engineer', reference: 'Page 9' },
    });
    const corrects = { recordId, reason: 'Wrong edition' };
    await engineer.add('limit-confirmation', { ...data, retired: true }, { corrects });
    const { definitions } = await engineer.file(pour.pourId);
    expect(specificationsOf(definitions)[0]!.limits.some((each) => each.confirmed)).toBe(false);
  });
});

describe('an override', () => {
  it('loosens its side, over the agency too, until it is withdrawn', async () => {
    const pour = await planPour(plant, { project: { agencies: ['wsdot-2026'] } });
    const data = { projectId: pour.projectId, ...depthLimit('1 in'), ...AGREED };
    const recordId = await plant.engineer.add('limit-override', data);
    expect(await checkOfDepth(pour, '46 in')).toMatchObject({ verdict: 'pass', mark: 'override' });
    expect(await checkOfDepth(pour, '44 5/8 in')).toMatchObject({
      verdict: 'fail',
      mark: 'recalled',
    });

    const corrects = { recordId, reason: 'Lapsed' };
    await plant.engineer.add('limit-override', { ...data, retired: true }, { corrects });
    expect(await checkOfDepth(pour, '46 in')).toMatchObject({ verdict: 'fail', mark: 'read' });
  });

  it('loosens nothing for another project on the pour, and does not give its own away', async () => {
    const { engineer } = plant;
    const code = unique('SECRET');
    const { pourId, projectId, pieceIds, other } = await planSharedPour(plant, {
      project: { code },
    });
    const agreed = { projectId, approver: `${code} engineer`, agreement: `${code} letter` };
    await engineer.add('limit-override', {
      ...agreed,
      rule: 'curing.peak',
      upper: { amount: '180 F' },
    });
    await engineer.add('limit-override', { ...agreed, ...depthLimit('1 in') });

    const file = await engineer.file(pourId);
    const peak = (limits: any) => new LimitBook(limits).band('curing.peak')?.upper?.value;
    expect(peak(pieceLimits(file, pieceIds[0]!))).toBe(180);
    expect(peak(pourLimits(file))).toBe(158);
    expect(await checkOfDepth({ pourId, ...other }, '46 in')).toMatchObject({ verdict: 'fail' });

    const readable = JSON.stringify([
      pourLimits(file),
      fileSeenBy({ projectIds: [other.projectId] }, file),
    ]);
    expect(readable).not.toContain(code);
    expect(readable).not.toContain(projectId);
  });

  it('cannot change how a whole bed is worked', async () => {
    const { projectId } = await planPour(plant);
    const data = { projectId, ...AGREED, rule: 'curing.sensor-range', upper: { amount: '150 F' } };
    expect((await plant.engineer.attempt('limit-override', data)).body.error.field).toBe('rule');
  });
});
