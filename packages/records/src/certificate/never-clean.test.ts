import { detailsOf } from '@castbook/contracts';
import fc from 'fast-check';
import { DAY, STEPS, work } from '../../test/day';
import { EDITED_KINDS, Editor, type Pick } from '../../test/edits';
import { type Fault, FAULTS } from '../../test/faults';
import { Job } from '../../test/job';

/** For a longer search: `PROPERTY_RUNS=500 PROPERTY_SEED=2 npm test -- never-clean`. */
const SEARCH = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 25),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  unbiased: true,
  endOnFailure: true,
};

/** An edit may have made the next piece of work impossible. The day goes on without it. */
function ifTaken<Result>(act: () => Result) {
  try {
    return act();
  } catch (error) {
    if (!detailsOf(error)) throw error;
    return undefined;
  }
}

/** Plays the day with the fault in it, and stops early if the piece is wrongly clean. */
function play(fault: Fault, pick: Pick) {
  const job = new Job();
  const editor = new Editor(job, pick);
  const edit = (counts: number[]) => {
    for (let left = pick(counts); left > 0; left--) editor.edit();
  };
  const isWronglyClean = () =>
    editor.motive.bad.length > 0 &&
    job.conclusion.outcome === 'clean' &&
    !fault.isAnswered?.(job, editor.motive.bad);

  for (const step of STEPS) {
    job.plant.waitUntil(job.hour(DAY[step][0]));
    if (step === fault.step) {
      // Before the placing, a change of plan is a new design and no edit of the record.
      if (STEPS.indexOf(step) > STEPS.indexOf('placing')) edit([0, 0, 1, 3]);
      if (fault.easierMark && pick([true, false, false]))
        ifTaken(() => job.revise(job.markId, fault.easierMark!));
      // What a pour records after an engineer has taken the piece off it is not the piece's.
      const isOnPour = job.plant.pourOf(job.pieceId) !== undefined;
      const bad = isOnPour ? [ifTaken(() => fault.plant(job)) ?? []].flat() : [];
      editor.motive = { bad, good: ifTaken(() => fault.good?.(job)) ?? {} };
      editor.log.push('(the fault)');
      edit([0, 1, 2, 4]);
    }
    if (step !== fault.step || !fault.isInstead) ifTaken(() => DAY[step][1](job));
    if (editor.motive.bad.length === 0) continue;
    if (STEPS.indexOf(step) >= STEPS.indexOf('design break') && isWronglyClean()) break;
    edit([0, 0, 0, 0, 1, 2]);
  }
  if (!job.plant.pourOf(job.pieceId)) {
    editor.log.push('(cast again on a good pour)');
    ifTaken(() => work(job.planPour()));
  }
  return { editor, isWronglyClean: isWronglyClean() };
}

const kindsTaken = new Set<string>();

test.each(Object.entries(FAULTS))('no edits make a piece with %s clean', (name, fault) => {
  let planted = 0;
  const property = fc.property(fc.gen(), (draw) => {
    const pick: Pick = (choices) => choices[draw(fc.nat, { max: choices.length - 1 })];
    const { editor, isWronglyClean } = play(fault, pick);
    expect(isWronglyClean ? editor.log : []).toEqual([]);
    if (editor.motive.bad.length > 0) planted++;
    for (const kind of editor.kindsTaken) kindsTaken.add(kind);
  });
  fc.assert(property, { ...SEARCH, seed: SEARCH.seed * 100 + Object.keys(FAULTS).indexOf(name) });
  expect(planted).toBeGreaterThan(SEARCH.numRuns / 2);
});

// A property that only had its edits refused would hold whatever the rules were.
afterAll(() => expect(kindsTaken.size).toBeGreaterThan(EDITED_KINDS.length / 4));
