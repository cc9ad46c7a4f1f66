import { planPour } from '@castbook/records/test/planning';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { Clock } from '../../platform/clock';

const plant = useTestPlant();

/** Late in the plant's evening, when the date in UTC is the next day's. */
const evening = (day: string) => `2026-${day}T22:00:00-06:00`;
const setClock = (day: string) =>
  jest.spyOn(plant.server.app.get(Clock), 'now').mockReturnValue(new Date(evening(day)));
const dueToday = async () => {
  const { routine } = await plant.technician.get('/today');
  return routine.duties.filter(({ isDue }) => isDue).map(({ title, dueOn }) => [title, dueOn]);
};

afterEach(() => jest.restoreAllMocks());

it('adds nothing to Today in a plant with no lab', async () => {
  expect(await plant.technician.get('/today')).not.toHaveProperty('routine');
  expect(await plant.technician.get('/lab/missed?from=0001-01-01&to=9999-12-31')).toEqual([]);
});

it("lists what is due and what was missed by the plant's days, for staff only", async () => {
  setClock('01-05');
  const stockpileId = await plant.engineer.add('stockpile', { name: 'Sand', grading: 'fine' });
  const taskId = await plant.engineer.add('routine-task', {
    name: 'Mixer',
    every: 'weeks',
    count: 3,
  });
  await plant.technician.add('completed-task', { taskId });
  setClock('01-07');
  const { pourId, projectId } = await planPour(plant, { pour: { plannedFor: '2026-01-07' } });
  expect(await dueToday()).toEqual([
    ['Moisture test', '2026-01-07'],
    ['Sieve analysis', '2026-01-12'],
  ]);

  const moisture = { stockpileId, wetMass: '520 g', dryMass: '500 g' };
  const recordId = await plant.technician.add('moisture-test', moisture);
  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  expect(await dueToday()).toEqual([['Sieve analysis', '2026-01-12']]);

  setClock('01-14');
  const corrects = { recordId, reason: 'Of another pile' };
  await plant.technician.add('moisture-test', { ...moisture, retired: true }, { corrects });
  await plant.engineer.add('routine-frequency', { work: 'grading', every: 'never' });
  setClock('01-27');
  expect(await dueToday()).toEqual([['Mixer', '2026-01-26']]);
  expect(await plant.technician.get('/lab/missed?from=2026-01-06&to=2026-12-31')).toMatchObject([
    { title: 'Moisture test', subject: 'Sand', days: ['2026-01-07'] },
    { title: 'Sieve analysis', subject: 'Sand', days: ['2026-01-12', '2026-01-13'] },
    { title: 'Mixer', days: ['2026-01-26'] },
  ]);

  jest.restoreAllMocks();
  const inspector = await hire(plant.administrator, 'inspector', { projectIds: [projectId] });
  expect(await inspector.get('/today')).not.toHaveProperty('routine');
});
