import { detailsOf, PROBLEM_STATUSES } from '@castbook/contracts';
import { receiptOf } from '../src';
import { Plant, type Who } from './plant';
import { Author } from './steps/staff';

/** As the wire does, this drops what is undefined. */
const asSent = (value: unknown) => JSON.parse(JSON.stringify(value));

/** Today's time, but never the same instant twice: in memory, many entries fit in a millisecond. */
function risingClock() {
  let last = 0;
  return () => (last = Math.max(last + 1, Date.now()));
}

class MemoryAuthor extends Author {
  constructor(
    private readonly plant: Plant,
    private readonly who: Who,
  ) {
    super();
  }

  async attempt(kind: string, data: object, envelope: any = {}) {
    const { plant, who } = this;
    try {
      const record = plant.enter(who, kind, asSent(data), { confirmed: undefined, ...envelope });
      const { pourId } = record.body;
      const receipt = pourId ? receiptOf(plant.file(pourId), record) : { record, consequences: [] };
      return { status: 201, body: asSent(receipt) };
    } catch (thrown) {
      const error = detailsOf(thrown);
      if (!error) throw thrown;
      return { status: PROBLEM_STATUSES[error.code], body: asSent({ error }) };
    }
  }

  async attach(bytes: Buffer) {
    return this.plant.attach(JSON.parse(bytes.toString()));
  }

  async file(pourId: string) {
    return this.plant.file(pourId);
  }
}

/** The staff of a plant in memory that keeps today's time, for the steps that server tests use too. */
export function memoryStaff(settings: object = {}) {
  const plant = new Plant({
    clock: risingClock(),
    settings: { timeZone: 'America/Chicago', ...settings },
  });
  const [engineer, technician, administrator] = (
    ['engineer', 'technician', 'administrator'] as const
  ).map((who) => new MemoryAuthor(plant, who));
  return { engineer, technician, administrator, definition: (id: string) => plant.definition(id) };
}
