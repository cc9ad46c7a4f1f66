import { cylindersOf, dueBreaks, evaluateGate, nonconformancesOf } from '../../src';
import { loadFor, makeCylinders } from './cylinders';
import { planPour } from './planning';
import type { Staff } from './staff';

const START = Date.now() - 60 * 24 * 3_600_000;
export const hour = (hours) => new Date(START + hours * 3_600_000).toISOString();
export const day = (days) => hour(24 * days);
const TOPICS = ['strength-test', 'core-test', 'fresh-test', 'batch'];

/** A pour placed 60 days ago. Its marks need 4,500 psi at release and 6,000 by design. */
export async function castLongAgo(plant: Staff, options: any = {}, plan: any = planPour) {
  const pour = await plan(plant, options, options.other);
  const { pourId } = pour;
  const record = (kind, data, measuredAt?, more?) =>
    plant.technician.record(kind, data, { pourId, measuredAt, confirmed: true, ...more });
  const placing = (await record('placing', { alreadyDone: true }, hour(0))).record;
  const setId = await makeCylinders(plant.technician, pourId, hour(1), options.set);
  if (options.isReleased) await record('release', { alreadyDone: true }, hour(17));
  const file = () => plant.technician.file(pourId);
  const { size } = cylindersOf(await file())[0];

  const conditions = async (title, at = day(59), pieceId = pour.pieceIds[0]) => {
    const isShip = title === 'Design strength';
    const question = isShip ? { gate: 'ship', at, pieceId } : { gate: 'release', at };
    return evaluateGate(await file(), question as any).conditions.filter((c) => c.title === title);
  };
  return {
    ...pour,
    placing,
    setId,
    file,
    record,
    conditions,
    verdict: async (title, at?, pieceId?) => (await conditions(title, at, pieceId))[0].verdict,
    opened: async () => nonconformancesOf(await file()).filter((nc) => TOPICS.includes(nc.topic)),
    due: async () => dueBreaks(await file()).map(({ title }) => title),
    async breaks(cylinder, purpose, psi, at, more?) {
      const data = { setId, cylinder, purpose, load: loadFor(psi, size) };
      return (await record('cylinder-break', data, at, more)).record.id;
    },
  };
}
