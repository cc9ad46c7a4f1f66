import { calculationNamed, formatPhrase, judge } from '@castbook/engine';
import {
  checklistOf,
  dimensionSheetOf,
  dueWorkOf,
  evaluateGate,
  fileSeenBy,
  inspectionsFeature,
  nonconformancesOf,
  type PourFile,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { answerChecklist, passPostPour, passPrePour } from '../../test/steps/inspections';
import { hoursAgo, planPour, planSharedPour, unique } from '../../test/steps/planning';

const plant = memoryStaff();
const TOPICS = inspectionsFeature.kinds.map(({ name }) => name);
const words = (phrase: any = []) => formatPhrase(phrase, { units: 'us', timeZone: 'UTC' });

function unmetIn(file: PourFile, pieceId?: string): string[] {
  const gate = pieceId ? 'ship' : 'pour';
  const { unmet } = evaluateGate(file, { gate, pieceId, at: hoursAgo(-0.01) });
  return unmet
    .filter(({ key }) => /^(pre-pour-|post-pour-|dimensions)/.test(key))
    .map(({ title, verdict, detail }) => `${title}, ${verdict}. ${words(detail)}`);
}

async function unmet(pourId: string, pieceId?: string) {
  return unmetIn(await plant.technician.file(pourId), pieceId);
}

async function opened(pourId: string) {
  const all = nonconformancesOf(await plant.technician.file(pourId));
  return all.filter(({ topic }) => TOPICS.includes(topic));
}

async function releasedPour(options = {}) {
  const pour = await planPour(plant, options);
  const { pourId } = pour;
  await passPrePour(plant, pourId, hoursAgo(30));
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(24) },
  );
  await plant.technician.add('release', { alreadyDone: true }, { pourId, measuredAt: hoursAgo(6) });
  return { ...pour, pieceId: pour.pieceIds[0] };
}

describe('before the pour', () => {
  const stage = 'pre-pour';

  it('keeps the gate closed for a blank, an omitted question and a wrong N/A', async () => {
    const { technician } = plant;
    const { pourId, pieceIds } = await planPour(plant, { pieces: 1 });
    const [pieceId] = pieceIds;
    const [first, ...rest] = checklistOf(await technician.file(pourId), pieceId!, stage).items;
    const others = rest.map(({ question }) => ({ question, answer: 'ok' }));
    const { question } = first!;
    for (const more of [[], [{ question }], [{ question, answer: 'not-applicable' }]]) {
      const data = { pieceId, answers: [...more, ...others] };
      const { record } = await technician.record('pre-pour-checklist', data, { pourId });
      expect(record.body.judgement.verdict).toBe('incomplete');
      expect(await unmet(pourId)).toEqual([expect.stringMatching(/answered, incomplete/)]);
    }
    const data = { pieceId, answers: [{ question, answer: 'ok' }] };
    const { record } = await technician.record('pre-pour-checklist', data, { pourId });
    expect(await unmet(pourId)).toEqual([]);

    const { calculation, input, checks } = record.body.judgement;
    expect(judge(calculationNamed(calculation)!, input).checks).toEqual(checks);
  });

  it('needs a fault fixed and checked again, and opens no nonconformance', async () => {
    const { technician } = plant;
    const { pourId, pieceIds } = await planPour(plant);
    const [pieceId] = pieceIds;
    await passPrePour(plant, pourId);
    await answerChecklist(technician, { pourId, pieceId, stage, faults: [0] });
    const strand = { pieceId, rule: 'product.strand-position', part: 'Row 1, above the soffit' };
    await technician.add('form-dimension', { ...strand, measured: '2 3/8 in' }, { pourId });
    expect(await unmet(pourId)).toEqual([
      expect.stringMatching(/fail.*Forms are clean.*Strand position/),
    ]);

    await answerChecklist(technician, { pourId, pieceId, stage });
    expect(await unmet(pourId)).toEqual([expect.not.stringContaining('Forms')]);
    await technician.add('form-dimension', { ...strand, measured: '2 1/4 in' }, { pourId });
    expect([await unmet(pourId), await opened(pourId)]).toEqual([[], []]);
  });

  it('refers a fault that is found once the concrete is in', async () => {
    const { pourId, pieceId } = await releasedPour();
    await answerChecklist(plant.technician, { pourId, pieceId, stage, faults: [4] });
    expect(await opened(pourId)).toHaveLength(1);
  });

  it("asks the plant's checklist by product, and an edit reopens no piece", async () => {
    const mark = { product: 'pile' };
    const questions = [{ question: 'Spiral pitch is as drawn' }];
    const checklist = { name: unique('Piles'), stage, products: ['pile'], questions };
    const recordId = await plant.engineer.add('checklist', checklist);
    const [before, after] = [await planPour(plant, { mark }), await planPour(plant, { mark })];
    await passPrePour(plant, before.pourId);

    const revised = { ...checklist, questions: [{ question: 'Tips are chamfered' }] };
    await plant.engineer.add('checklist', revised, { corrects: { recordId, reason: 'Reworded' } });
    const asked = async ({ pourId, pieceIds }: any) =>
      checklistOf(await plant.technician.file(pourId), pieceIds[0], stage).items;
    expect(await asked(before)).toMatchObject([
      { ...questions[0], mark: 'plant', verdict: 'pass' },
    ]);
    expect(await asked(after)).toMatchObject([{ question: 'Tips are chamfered' }]);
    expect((await asked(await planPour(plant)))[0]).toMatchObject({ mark: 'house' });
  });

  it("names only a project's own pieces in what its inspector sees", async () => {
    const { pourId, projectId } = await planSharedPour(
      plant,
      { mark: { name: 'A' } },
      { mark: { name: 'B' } },
    );
    const seen = fileSeenBy({ projectIds: [projectId] }, await plant.technician.file(pourId))!;
    expect(unmetIn(seen)).toEqual(['Pre-pour checklist answered, incomplete. Not finished: A.1.']);
    expect(await unmet(pourId)).toHaveLength(2);
  });
});

describe('after the pour', () => {
  it('needs the checklist and the main dimensions to ship, and lists them as due', async () => {
    const { pourId, pieceId } = await releasedPour({ pieces: 1 });
    const due = async () =>
      dueWorkOf(await plant.technician.file(pourId)).filter(({ step }) => step === 'inspection');
    expect(await unmet(pourId, pieceId)).toEqual([
      'Post-pour checklist, incomplete. Not answered: 7 of 7 questions.',
      'Dimensions, incomplete. Not measured: Length; Width (Top flange); Width (Bottom flange); Depth.',
    ]);
    expect(await due()).toHaveLength(1);
    await passPostPour(plant, pourId);
    expect([await unmet(pourId, pieceId), await due()]).toEqual([[], []]);
  });

  it('joins the failures of one rule, and lets a new reading supersede', async () => {
    const { technician } = plant;
    const { pourId, pieceIds, pieceId } = await releasedPour();
    await passPostPour(plant, pourId);
    const measure = (pieceId: any, rule: string, measured: string, location?: string) =>
      technician.add('dimension', { pieceId, rule, measured, location }, { pourId });
    for (const each of pieceIds) await measure(each, 'product.length', `60'-5/8"`);
    await measure(pieceId, 'product.web-width', '7 1/2 in', 'Midspan');
    await answerChecklist(technician, { pourId, pieceId, stage: 'post-pour', faults: [2] });
    expect((await opened(pourId)).map(({ title, pieces }) => [title, pieces.length])).toEqual([
      ['Length: out of tolerance', 2],
      ['Web width: out of tolerance', 1],
      ['Post-pour checklist: a fault was found', 1],
    ]);

    await measure(pieceId, 'product.length', `60'-0.6"`);
    await measure(pieceId, 'product.web-width', '7 in', 'Live end');
    expect((await unmet(pourId, pieceId))[1]).toBe(
      'Dimensions, fail. Out of tolerance: Web width (Midspan).',
    );
    await measure(pieceId, 'product.web-width', '7 3/8 in', 'midspan');
    expect(dimensionSheetOf(await technician.file(pourId), pieceId!, 'release').verdict).toBe(
      'pass',
    );
    expect((await opened(pourId)).map(({ status }) => status)).toEqual(['open', 'open', 'open']);
  });

  it('does not pass a dimension whose limit is by project', async () => {
    const base = await plant.engineer.add('specification', {
      name: unique('Ours'),
      version: 1,
      copyOf: 'pci',
      limits: [{ rule: 'product.depth', when: { product: ['stair'] }, source: 'By the drawings' }],
    });
    const options = { pieces: 1, project: { base }, mark: { product: 'stair' } };
    const { pourId, pieceId } = await releasedPour(options);
    await passPostPour(plant, pourId);
    expect(await unmet(pourId, pieceId)).toEqual([
      expect.stringMatching(/incomplete.*yet to give a limit/),
    ]);
  });

  it('refuses the impossible and queries the unlikely, naming the field', async () => {
    const { pourId, pieceId } = await releasedPour();
    const attempts = {
      nominal: { rule: 'product.depth', nominal: '46 in', measured: '46 in' },
      part: { rule: 'product.width', measured: '16 in' },
      rule: { rule: 'product.sweep', measured: '0 in' },
      measured: { rule: 'product.length', measured: '60 in' },
    };
    for (const [field, data] of Object.entries(attempts)) {
      const { body } = await plant.technician.attempt(
        'dimension',
        { pieceId, ...data },
        { pourId },
      );
      expect(body.error.field).toBe(field);
    }
  });

  it.each([
    [{ type: 'spall' }, ['minor']],
    [{ type: 'spall', cosmeticBecause: 'Chipped chamfer' }, []],
    [{ type: 'spall', cosmeticBecause: 'Small', steelExposed: true }, ['major']],
    [{ type: 'honeycomb', cosmeticBecause: 'Small', atBearing: true }, ['major']],
    [{ type: 'crack', cosmeticBecause: 'Hairline' }, ['major']],
  ])('refers the defect %j as %j', async (defect, severities) => {
    const { pourId, pieceId } = await releasedPour({ pieces: 1 });
    const size = { face: 'left', fromEnd: '2 ft', length: '3 in', width: '0.01 in' };
    await plant.technician.add('defect', { pieceId, ...size, ...defect }, { pourId });
    expect((await opened(pourId)).map(({ severity }) => severity)).toEqual(severities);
  });

  it("judges erection by the mark's variant", async () => {
    const verdictFor = async (variants: object) => {
      const { pourId, pieceId } = await releasedPour({ pieces: 1, mark: { variants } });
      const data = { pieceId, rule: 'erection.jog', measured: '3/8 in' };
      const { record } = await plant.technician.record('erection-check', data, { pourId });
      return [record.body.judgement.verdict, (await opened(pourId)).length];
    };
    expect(await verdictFor({})).toEqual(['fail', 1]);
    expect(await verdictFor({ exposure: 'hidden' })).toEqual(['pass', 0]);
  });
});
