import type { Day } from '@castbook/engine';
import {
  aggregateSourceKind,
  bondTestKind,
  instrumentKind,
  qcManualKind,
  routineTaskKind,
  steelLotKind,
  stockpileKind,
  welderCertificationKind,
} from '@castbook/records';
import { dayAt, daysAfter } from '../calendar';
import type { Desk } from '../desk';
import {
  AGGREGATE_SOURCE,
  INSTRUMENTS,
  MADE_IN_USA,
  STEEL_LOTS,
  STOCKPILES,
  WEEKLY_TASK,
  WELDER,
} from '../script/lab';
import { SUPPLIER } from '../script/plant';

async function addAggregates(desk: Desk): Promise<void> {
  const sourceId = await desk.define(aggregateSourceKind, AGGREGATE_SOURCE, { supplier: SUPPLIER });
  for (const { name, grading, absorption, designFinenessModulus } of STOCKPILES) {
    const data = { sourceId, grading, absorption: `${absorption}%`, designFinenessModulus };
    await desk.define(stockpileKind, name, data);
  }
}

async function addSteel(desk: Desk, today: Day): Promise<void> {
  const certificate = await desk.attachText('A synthetic mill certificate, of no real steel.');
  for (const [name, lot] of Object.entries(STEEL_LOTS)) {
    const data = { ...lot, ...MADE_IN_USA, supplier: SUPPLIER, certificate };
    await desk.define(steelLotKind, name, data);
  }
  const welder = { welder: WELDER, process: 'SMAW', expiresOn: daysAfter(today, 150) };
  await desk.add(welderCertificationKind, welder, { by: 'engineer', as: WELDER });
  const bondTest = {
    supplier: SUPPLIER,
    testedOn: daysAfter(today, -120),
    method: 'Synthetic pullout test',
    result: 'pass',
    validUntil: daysAfter(today, 245),
  };
  await desk.add(bondTestKind, bondTest, { by: 'engineer' });
}

export async function setUpLab(desk: Desk, today: Day): Promise<void> {
  await addAggregates(desk);
  await addSteel(desk, today);
  for (const [name, { data }] of Object.entries(INSTRUMENTS)) {
    await desk.define(instrumentKind, name, data);
  }
  await desk.define(routineTaskKind, WEEKLY_TASK, { every: 'weeks', count: 1 });
  await desk.define(qcManualKind, 'Quality system manual (synthetic)', {
    revision: 'A',
    effectiveOn: dayAt(desk.now),
    document: await desk.attachText("This stands in for a plant's QC manual. It is synthetic."),
  });
}
