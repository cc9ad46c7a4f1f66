import { DAY, type Plan, type StepName, STEPS } from './day';
import { GIRDER, Job } from './job';

/** A second girder, of another project, on its own bed in the same plant and of the same mix. */
export function besideOf(first: Job, { mark = {}, pour = {} }: any = {}) {
  const { plant } = first;
  const define = (kind, data) => plant.enter('engineer', kind, data).id;
  const code = `C-${plant.records.length}`;
  const projectId = define('project', { code, name: `Garage ${code}` });
  const markId = define('mark', { projectId, ...GIRDER, name: 'H1', ...mark });
  const pieceId = define('piece', { markId, name: 'H1.1' });
  const own = { projectId, markId, pieceId, options: { pour } };
  return (Object.assign(Object.create(Job.prototype), first, own) as Job).planPour();
}

export function useSetOf(lender: Job, borrower: Job, setId = lender.last('cylinder-set').id) {
  return borrower.enter('shared-set', { fromPourId: lender.pourId, setId });
}

/** The work of a pour that makes no cylinders, and breaks none. */
export function borrowing(lender: Job): Plan {
  return {
    cylinders: (job) => useSetOf(lender, job),
    'release break': () => undefined,
    'design break': () => undefined,
  };
}

/** Works several pours through the day side by side. Each comes with the work that it does instead. */
export function workTogether(jobs: [Job, Plan?][], from: StepName = 'sheet', until?: StepName) {
  for (const step of STEPS.slice(STEPS.indexOf(from), until && STEPS.indexOf(until))) {
    const [hours, usual] = DAY[step];
    for (const [job, instead] of jobs) {
      job.plant.waitUntil(job.hour(hours));
      (instead?.[step] ?? usual)(job);
    }
  }
}
