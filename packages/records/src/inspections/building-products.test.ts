import { checklistOf, dimensionSheetOf, GENERAL_CHECKLISTS, type PourFile, verdictOf } from '..';
import { Job } from '../../test/job';
import { checklist, measureDimensions } from '../../test/work';

const NO_STRANDS = {
  strands: [],
  strandSize: undefined,
  finalForce: undefined,
  releaseCamber: undefined,
};
const PLATE = { name: 'P1', type: 'plate', along: '24 in', across: '12 in' };
const WINDOW = {
  name: 'W1',
  type: 'opening',
  along: '96 in',
  across: '30 in',
  length: '48 in',
  width: '36 in',
};
const PANEL = {
  ...NO_STRANDS,
  product: 'architectural-panel',
  section: { shape: 'rectangle', width: '96 in', depth: '6 in' },
  length: '20 ft',
};
const PLANK = {
  product: 'hollow-core',
  section: { shape: 'hollow-core', width: '48 in', depth: '8 in', cores: 6, coreWidth: '5 in' },
  length: '24 ft',
  strands: [-21, 21].map((x) => ({ x: `${x} in`, y: '1.5 in' })),
};
const MAIN = ['product.length', 'product.width', 'product.depth'];

function cast(mark: object): Job {
  const job = new Job({ mark });
  job.enter('placing', { alreadyDone: true });
  return job;
}

function missing({ file, pieceId }: { file: PourFile; pieceId: string }): string[] {
  return dimensionSheetOf(file, pieceId, 'release')
    .missing.filter(({ id }) => !MAIN.includes(id))
    .map(({ rule, place }) => [rule.title, place].filter(Boolean).join(': '));
}

function measure(job: Job, rule: string, part: string, measured: string, kind = 'dimension') {
  return job.enter(kind, { pieceId: job.pieceId, rule, part, measured });
}

function unmet(job: Job, topic: RegExp): string[] {
  return job.requirements
    .filter(({ key, isMet }) => !isMet && topic.test(key))
    .map(({ key }) => key);
}

function questions(job: Job, stage: 'pre-pour' | 'post-pour'): string[] {
  return checklistOf(job.file, job.pieceId, stage).items.map(({ question }) => question);
}

describe('what a mark lists', () => {
  it('asks nothing more of a mark that lists nothing', () => {
    expect(missing(cast(PANEL))).toEqual([]);
  });

  it('is measured before shipping, unless it is only spot-checked', () => {
    const insert = { name: 'I1', type: 'insert', along: '60 in', spotCheck: true };
    const job = cast({
      ...PANEL,
      features: [PLATE, WINDOW, insert],
      alsoMeasured: { diagonals: true },
    });
    expect(missing(job)).toEqual([
      'Difference of the diagonals',
      'Plate position: P1, along',
      'Plate position: P1, across',
      'Opening position: W1, along',
      'Opening position: W1, across',
      'Opening size: W1, length',
      'Opening size: W1, width',
    ]);
    measureDimensions(job);
    expect(unmet(job, /^dimensions/)).toEqual([]);

    expect(verdictOf(measure(job, 'product.insert-position', 'I1, along', '60 5/8 in'))).toBe(
      'fail',
    );
    expect(unmet(job, /^dimensions/)).toHaveLength(1);
  });

  it("asks for a stair's steps once the mark gives them", () => {
    const job = cast({ ...PANEL, product: 'stair', riser: '7 in', tread: '11 in' });
    expect(missing(job)).toEqual([
      'Riser height',
      'Tread depth',
      'Greatest difference between neighboring steps',
    ]);
    const data = { pieceId: job.pieceId, rule: 'product.riser-height', measured: '7 1/4 in' };
    expect(verdictOf(job.enter('dimension', data))).toBe('fail');
  });

  it('is moved in the form with no nonconformance, and is still measured afterward', () => {
    const job = new Job({ mark: { ...PANEL, features: [PLATE] } });
    measure(job, 'product.plate-position', 'P1, along', '26 in', 'form-dimension');
    expect(unmet(job, /^pre-pour-faults/)).toHaveLength(1);
    measure(job, 'product.plate-position', 'P1, along', '24 1/4 in', 'form-dimension');
    expect([unmet(job, /^pre-pour-faults/), job.nonconformances]).toEqual([[], []]);
    expect(missing(job)).toContain('Plate position: P1, along');
  });

  it('is still required, and still out, after a revision removes or moves it', () => {
    const job = cast({ ...PANEL, features: [PLATE] });
    job.revise(job.markId, { features: [] });
    expect(missing(job)).toHaveLength(2);
    job.revise(job.markId, { features: [{ ...PLATE, along: '27 in' }] });
    expect(verdictOf(measure(job, 'product.plate-position', 'P1, along', '27 in'))).toBe('fail');
  });

  it('can be measured when a revision adds it after casting', () => {
    const job = cast(PANEL);
    measureDimensions(job);
    const before = unmet(job, /./);
    job.revise(job.markId, { features: [PLATE] });
    expect(unmet(job, /^dimensions/)).toHaveLength(1);
    measureDimensions(job);
    expect(unmet(job, /./)).toEqual(before);
  });

  it.each([
    [[PLATE, { ...PLATE, name: 'p1' }], 'features.1.name'],
    [[{ ...WINDOW, width: undefined }], 'features.0.width'],
    [[{ ...WINDOW, along: '200 in' }], 'features.0.along'],
    [[{ ...PLATE, face: 'left' }], 'features.0.across'],
  ])('refuses %j', (features, field) => {
    expect(() => new Job({ mark: { ...PANEL, features } })).toThrow(
      expect.objectContaining({ field }),
    );
  });
});

describe('slip in hollow-core', () => {
  it('is read at each end, and for each strand at an end where any slipped', () => {
    const job = cast(PLANK);
    expect(missing(job)).toEqual(['Strand slip: Marked end', 'Strand slip: Far end']);
    measure(job, 'stressing.slip', 'Marked end', '0 in');
    expect(verdictOf(measure(job, 'stressing.slip', 'Far end', '1/16 in'))).toBe('pass');
    measure(job, 'stressing.slip', 'Far end', '0 in');
    expect(missing(job)).toEqual([
      'Strand slip: Far end, strand 1',
      'Strand slip: Far end, strand 2',
    ]);

    const { judgement } = measure(job, 'stressing.slip', 'Far end, strand 2', '1/8 in').body;
    expect(judgement?.checks[0]?.upper?.value).toBeCloseTo(((31 / 0.153) * 0.5) / 950);
    expect(job.nonconformances.map(({ title }) => title)).toContain(
      'Strand slip: out of tolerance',
    );
    expect(() => measure(job, 'stressing.slip', 'Far end', '-1/8 in')).toThrow(/negative/);
  });

  it('is not required of a plank that the first release judged', () => {
    const job = new Job({ mark: PLANK });
    job.enter('pre-pour-checklist', checklist(job, 'pre-pour'));
    const records = job.file.records.map((record) => {
      const { judgement } = record.body;
      return {
        ...record,
        body: { ...record.body, judgement: judgement && { ...judgement, engine: 1 } },
      };
    });
    expect(missing({ file: job.file.but({ records }), pieceId: job.pieceId })).toEqual([]);
  });
});

describe('checklists', () => {
  it('fit the product, and leave strands out where there are none', () => {
    expect(questions(cast(PLANK), 'pre-pour')).toHaveLength(3);
    const panel = cast(PANEL);
    const asked = [...questions(panel, 'pre-pour'), ...questions(panel, 'post-pour')];
    expect(asked).toHaveLength(10);
    expect(asked.join()).not.toMatch(/strand/i);
  });

  it('take the general questions in place of the built-in ones, at once or one by one', () => {
    const answers = GENERAL_CHECKLISTS['pre-pour'].questions.map(({ question }) => ({
      question,
      answer: 'ok',
    }));
    for (const entries of [[answers], answers.map((answer) => [answer])]) {
      const job = new Job({ mark: PLANK });
      const saved = entries.map((some) =>
        job.enter('pre-pour-checklist', { pieceId: job.pieceId, answers: some }),
      );
      expect(verdictOf(saved.at(-1))).toBe('pass');
      expect(unmet(job, /^pre-pour/)).toEqual([]);
    }
  });

  it('ask about the approved sample, with no N/A, and again if the sample changes', () => {
    const job = cast({ ...PANEL, approvedSample: 'S-4' });
    const general = GENERAL_CHECKLISTS['post-pour'].questions.map(({ question }) => ({
      question,
      answer: 'ok',
    }));
    const question = 'Finish and color match the approved sample: S-4';
    const answers = [...general, { question, answer: 'not-applicable' }];
    job.enter('post-pour-checklist', { pieceId: job.pieceId, answers });
    expect(unmet(job, /^post-pour/)).toHaveLength(1);
    job.enter('post-pour-checklist', checklist(job, 'post-pour'));
    const before = unmet(job, /./);
    expect(unmet(job, /^post-pour/)).toEqual([]);

    job.revise(job.markId, { approvedSample: 'S-5' });
    expect(unmet(job, /^post-pour/)).toHaveLength(1);
    job.enter('post-pour-checklist', checklist(job, 'post-pour'));
    expect(unmet(job, /./)).toEqual(before);
  });
});
