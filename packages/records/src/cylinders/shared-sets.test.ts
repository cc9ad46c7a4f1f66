import { hoursBetween } from '@castbook/engine';
import fc from 'fast-check';
import {
  applyEntry,
  badNewsOf,
  catchUpWith,
  clashesOf,
  cylindersOf,
  dueWorkOf,
  evaluateGate,
  governingTests,
  notesOf,
  parseEntry,
  pieceStatusOf,
  releaseStrengthAt,
  setsToShare,
  summarizeStrength,
} from '..';
import type { Plan, StepName } from '../../test/day';
import { Editor, type Pick } from '../../test/edits';
import { Job } from '../../test/job';
import { STAFF } from '../../test/plant';
import { besideOf, borrowing, useSetOf, workTogether } from '../../test/two-beds';
import { breakPair, CYLINDERS, loadFor } from '../../test/work';

const nothing = () => undefined;
const NO_CYLINDERS: Plan = {
  cylinders: nothing,
  'release break': nothing,
  'design break': nothing,
};

/** The first pour makes the set, and the second uses it. Both are worked up to a step. */
function twoBeds(until?: StepName, options: any = {}) {
  const maker = new Job();
  const user = besideOf(maker, options);
  const jobs: [Job, Plan?][] = [
    [maker, options.maker],
    [user, { ...borrowing(maker), ...options.user }],
  ];
  workTogether(jobs, 'sheet', until);
  const finish = (from = until) => workTogether(jobs, from);
  return { maker, user, finish };
}

const designAt = (psi) => ({ 'design break': (job) => breakPair(job, 'design', psi) });
const outcomes = (...jobs: Job[]) => jobs.map((job) => job.conclusion.outcome);
const unmetAtRelease = (job: Job) =>
  evaluateGate(job.file, { gate: 'release', at: job.plant.now })
    .unmet.filter(({ step }) => step === 'cylinders')
    .map(({ title }) => title);
const dueOf = (job: Job) =>
  dueWorkOf(job.file)
    .filter(({ step }) => step === 'cylinders')
    .map(({ title }) => title);

describe('one set for two beds', () => {
  it('certifies both with each break typed once, and counts the test once', () => {
    const { maker, user } = twoBeds();
    expect(outcomes(maker, user)).toEqual(['clean', 'clean']);
    expect(notesOf(user.file, user.pieceId, user.plant.now).map(({ title }) => title)).toContain(
      'Set A is shared',
    );
    expect([maker, user].map(({ file }) => summarizeStrength(file).tests.length)).toEqual([1, 0]);
  });

  it('lists each cylinder once', () => {
    const { maker, user } = twoBeds('release break');
    expect(dueOf(maker)).toHaveLength(4);
    expect(dueOf(user)).toEqual([]);
  });

  it('holds each bed to its own strength, and asks for the retest that only one needs', () => {
    const { maker, user } = twoBeds('cure', { mark: { releaseStrength: '5500 psi' } });
    expect([maker, user].map(unmetAtRelease)).toEqual([[], ['Release strength']]);
    expect(dueOf(user)).toEqual(['Retest with the shared set']);
    user.plant.wait(2);
    breakPair(maker, 'spare', 5800);
    expect(unmetAtRelease(user)).toEqual([]);
  });

  it('counts a break by each bed’s own time of release', () => {
    const { maker, user } = twoBeds('cure');
    maker.enter('release', { alreadyDone: true });
    maker.plant.wait(2);
    breakPair(maker, 'spare', 4000);
    const lastRelease = (job) => governingTests(job.file, job.projectId, 'release')[0].isLow;
    expect([maker, user].map(lastRelease)).toEqual([false, true]);
  });

  it('makes a bed that was filled hours later wait until it is as old as the cylinders were', () => {
    const later = { placing: nothing, 'fresh test': nothing, cylinders: nothing };
    const { maker, user } = twoBeds('release break', { user: later });
    user.plant.waitUntil(user.hour(10));
    user.enter('placing', { alreadyDone: true });
    useSetOf(maker, user);
    user.plant.waitUntil(user.hour(20));
    breakPair(maker, 'release', 5000);
    expect(unmetAtRelease(user)).toEqual(['Release strength']);
    expect(hoursBetween(user.hour(0), releaseStrengthAt(user.file)!)).toBeCloseTo(24, 1);
    user.plant.waitUntil(user.hour(24.1));
    expect(unmetAtRelease(user)).toEqual([]);
  });

  it('gives a tablet the same copies as the server makes', () => {
    const { maker, user } = twoBeds('release break');
    const held = user.file;
    const data = { setId: maker.last('cylinder-set').id, cylinder: 1, load: loadFor(3000) };
    const before = maker.file;
    const { id, receivedAt } = maker.enter('cylinder-break', data);
    const entry = parseEntry({ id, kind: 'cylinder-break', data });
    const here = applyEntry(before, entry, { author: STAFF.technician, receivedAt }).file;
    expect(catchUpWith(held, here, { receivedAt }).records).toEqual(user.file.records);
    expect(catchUpWith(user.file, before, { receivedAt })).toBe(user.file);
  });
});

describe('a low test of a shared set', () => {
  const low = () => twoBeds('shipping', { maker: designAt(5000) });

  it('opens a nonconformance on each pour and holds its pieces', () => {
    const { maker, user } = low();
    for (const job of [maker, user]) {
      expect(job.nonconformances.map(({ title }) => title)).toEqual([
        'Design strength not reached',
      ]);
      expect(pieceStatusOf(job.file, job.pieceId)).toBe('held');
    }
    maker.decide();
    expect(pieceStatusOf(user.file, user.pieceId)).toBe('held');
  });

  it.each<[string, (job: Job, record) => unknown]>([
    ['corrected', (job, record) => job.correct(record, { load: loadFor(7000) })],
    ['withdrawn', (job, record) => job.withdraw(record)],
  ])('stays when its breaks are %s', (_how, edit) => {
    const { maker, user, finish } = low();
    for (const { broken } of cylindersOf(maker.file).slice(2, 4)) edit(maker, broken);
    const loads = (job) => cylindersOf(job.file).map(({ broken }) => broken?.body.data.load);
    expect(loads(user)).toEqual(loads(maker));
    finish();
    expect(outcomes(maker, user)).toEqual(['not-certified', 'not-certified']);
  });

  it('leaves the other pour short of clean, whatever is edited on either', () => {
    const property = fc.property(fc.gen(), (draw) => {
      const pick: Pick = (choices) => choices[draw(fc.nat, { max: choices.length - 1 })];
      const { maker, user } = twoBeds(undefined, { maker: designAt(5000) });
      const editors = [maker, user].map((job) => new Editor(job, pick));
      const bad = cylindersOf(maker.file).flatMap(({ broken }) => broken ?? []);
      editors[0].motive = { bad: bad.slice(2), good: { load: loadFor(7000) } };
      for (let edits = 0; edits < 16; edits++) pick(editors).edit();
      const log = editors.map((editor) => editor.log);
      expect(user.conclusion.outcome === 'clean' ? log : []).toEqual([]);
    });
    const numRuns = Number(process.env.PROPERTY_RUNS ?? 8);
    fc.assert(property, { numRuns, seed: 1, unbiased: true, endOnFailure: true });
  });

  it('cannot be shed by the pour that uses it', () => {
    const { user } = low();
    expect(() => user.withdraw(user.last('shared-set'))).toThrow('stays with a pour');
    for (const kind of ['cylinder-set', 'cylinder-break']) {
      expect(() => user.withdraw(user.last(kind))).toThrow('the pour that made it');
    }
    expect(() => breakPair(user, 'spare', 7000)).toThrow('the pour that made it');
  });

  it('reaches a pour that joins after it was corrected away', () => {
    const { maker, user } = twoBeds('shipping', { maker: designAt(5000), user: NO_CYLINDERS });
    for (const { broken } of cylindersOf(maker.file).slice(2, 4)) {
      maker.correct(broken!, { load: loadFor(7000) });
    }
    useSetOf(maker, user);
    expect(user.nonconformances.map(({ title }) => title)).toContain('Design strength not reached');
  });

  it('is not left behind by moving its break to another set', () => {
    const { maker, user } = twoBeds('cure', {
      maker: { 'release break': (job) => breakPair(job, 'release', 3000) },
    });
    const other = maker.enter('cylinder-set', { ...CYLINDERS, letter: 'B' });
    for (const { broken } of cylindersOf(maker.file).slice(0, 2)) {
      maker.correct(broken!, { setId: other.id });
    }
    expect(cylindersOf(user.file).filter(({ broken }) => broken)).toEqual([]);
    expect(badNewsOf(user.file).map(({ answer }) => answer.state)).toContain('awaited');
  });
});

describe('choosing a set', () => {
  it("does not answer the pour's own low test", () => {
    const own = {
      cylinders: (job) => job.enter('cylinder-set', CYLINDERS),
      'release break': (job) => breakPair(job, 'release', 3000),
    };
    const { maker, user } = twoBeds('cure', { user: own });
    user.plant.wait(1);
    breakPair(maker, 'spare', 5200);
    useSetOf(maker, user);
    expect(clashesOf(user.file)).toEqual([]);
    expect(cylindersOf(user.file).map(({ label }) => label)).toContain('A1 (shared)');
    expect(unmetAtRelease(user)).toContain('Release strength');
    for (const { broken, sharedFrom } of cylindersOf(user.file)) {
      if (broken && !sharedFrom) user.withdraw(broken);
    }
    user.withdraw(user.file.records.find(({ kind }) => kind === 'cylinder-set')!);
    workTogether([[maker], [user, borrowing(maker)]], 'cure');
    expect(user.conclusion.outcome).toBe('not-certified');
  });

  it('refuses the set that passed while another of that mix and day is low', () => {
    const good = new Job();
    const [weak, user] = [besideOf(good), besideOf(good)];
    const lowRelease = { 'release break': (job) => breakPair(job, 'release', 3000) };
    workTogether([[good], [weak, lowRelease], [user, NO_CYLINDERS]], 'sheet', 'cure');
    const offered = setsToShare(user.file, [good.file, weak.file]);
    expect(offered.filter(({ refusal }) => !refusal)).toMatchObject([{ fromPourId: weak.pourId }]);
    expect(() => useSetOf(good, user)).toThrow('it tested low');
  });

  it('refuses another mix, day or cure, and says so if that is corrected later', () => {
    const { maker, user } = twoBeds('cure');
    const mixId = user.plant.enter('engineer', 'mix', { name: 'Mix 2', unitWeight: '150 pcf' }).id;
    const tried = (pour, placed = maker.hour(5)) => {
      const job = besideOf(maker, { pour });
      job.enter('placing', { alreadyDone: true }, { measuredAt: placed });
      return () => useSetOf(maker, job);
    };
    expect(tried({ mixId })).toThrow('another mix');
    expect(tried({}, maker.hour(19))).toThrow('another day');
    expect(tried({ ambientCure: true })).toThrow('cured with heat');

    maker.correct(maker.last('pour'), { mixId });
    expect(unmetAtRelease(user)).toEqual(["Shared set A is of this pour's concrete"]);
  });

  it('can be taken back for an hour, and then leaves nothing behind', () => {
    const { maker, user } = twoBeds('release break');
    user.withdraw(user.last('shared-set'));
    expect(cylindersOf(user.file)).toEqual([]);
    useSetOf(maker, user);
    expect(cylindersOf(user.file)[0].label).toBe('A1');
    user.plant.wait(2);
    expect(() => user.withdraw(user.last('shared-set'))).toThrow('stays with a pour');
    workTogether([[maker], [user, borrowing(maker)]], 'release break');
    expect(user.conclusion.outcome).toBe('clean');
  });

  it('no longer counts once the pour that made it is canceled', () => {
    const { maker, user } = twoBeds('cure');
    maker.withdraw(maker.last('placing'));
    maker.correct(maker.last('pour'), { cancelled: true }, { by: 'engineer' });
    expect(unmetAtRelease(user)).toContain("Shared set A is of this pour's concrete");
  });
});
