import { BUILT_IN_SPECIFICATIONS, CURING_RULES, type Day, type Instant } from '@castbook/engine';
import {
  bedKind,
  certificationKind,
  checklistKind,
  confirmationKind,
  figuresOf,
  jackKind,
  markKind,
  materialLotKind,
  mixKind,
  overrideKind,
  pieceKind,
  projectKind,
  repairProcedureKind,
  sensorKind,
  strandPackKind,
  testingMachineKind,
} from '@castbook/records';
import { dayAt, daysAfter } from '../calendar';
import type { Desk } from '../desk';
import type { SamplePour } from '../schedule';
import { MADE_IN_USA, WATER_REDUCER } from '../script/lab';
import {
  ADMIXTURE_LOT,
  BEDS,
  CEMENT_LOTS,
  CHANNELS,
  GIRDER_CHECKLIST,
  JACKS,
  MACHINE,
  MIXES,
  PACKS,
  REPAIR_PROCEDURES,
  type SampleJack,
  type SampleMix,
  sensorName,
  SUPPLIER,
} from '../script/plant';
import { MARKS, PROJECTS } from '../script/projects';
import { proportionsOf } from './batching';
import { setUpLab } from './set-up-lab';

const BY_ENGINEER = { by: 'engineer' } as const;

const RANGES_OF_FLOW = {
  conventional: { slump: { min: '5 in', max: '9 in' }, air: { min: '3%', max: '6%' } },
  'self-consolidating': {
    slumpFlow: { min: '22 in', max: '28 in' },
    stabilityIndex: { max: 1 },
    air: { min: '3%', max: '6%' },
  },
  'zero-slump': {},
};

function mixData({ specified, unitWeight, water, cement, consistency }: SampleMix): object {
  return {
    consistency,
    unitWeight: `${unitWeight} pcf`,
    presetTime: '4 h',
    specifiedStrength: `${specified} psi`,
    waterPerVolume: `${(water / 27).toFixed(2)} pcf`,
    ranges: {
      ...RANGES_OF_FLOW[consistency ?? 'conventional'],
      unitWeight: { min: `${unitWeight - 3} pcf`, max: `${unitWeight + 3} pcf` },
      waterRatio: { max: Number((water / cement + 0.02).toFixed(2)) },
    },
  };
}

function calibration(today: Day, daysAgo: number): object {
  return { calibratedOn: daysAfter(today, -daysAgo), dueOn: daysAfter(today, 364 - daysAgo) };
}

function jackData({ name, ramArea, calibratedDaysAgo }: SampleJack, today: Day): object {
  const pressures = [0, 1000, 2000, 3000, 4000, 5000, 6000, 7000];
  const curve =
    ramArea &&
    pressures.map((psi) => ({
      pressure: `${psi} psi`,
      // Friction in the ram takes a little more as the pressure rises.
      force: `${((psi * ramArea * (0.99 - psi / 1e6)) / 1000).toFixed(2)} kip`,
    }));
  return { gauge: `${name} gauge`, curve, ...calibration(today, calibratedDaysAgo) };
}

async function addEquipment(desk: Desk, today: Day): Promise<void> {
  for (const [bed, data] of Object.entries(BEDS)) {
    await desk.define(bedKind, bed, data);
    for (const channel of CHANNELS) {
      await desk.define(sensorKind, sensorName(bed, channel), calibration(today, 120));
    }
  }
  for (const jack of Object.values(JACKS))
    await desk.define(jackKind, jack.name, jackData(jack, today));
  await desk.define(testingMachineKind, MACHINE, {
    serial: 'SYN-500K',
    ...calibration(today, 200),
  });
}

async function addMaterials(desk: Desk): Promise<void> {
  for (const mix of MIXES)
    await desk.define(mixKind, mix.name, {
      ...mixData(mix),
      proportions: proportionsOf(desk, mix),
    });
  for (const pack of PACKS)
    await desk.define(strandPackKind, pack.name, { ...pack, ...MADE_IN_USA, supplier: SUPPLIER });
  const delivery = { supplier: SUPPLIER, receivedOn: dayAt(desk.now) };
  for (const lot of CEMENT_LOTS) {
    await desk.define(materialLotKind, lot, {
      material: 'cement',
      product: 'Type III',
      ...delivery,
    });
  }
  await desk.define(materialLotKind, ADMIXTURE_LOT, {
    material: 'admixture',
    product: WATER_REDUCER.name,
    dueOn: daysAfter(delivery.receivedOn, 270),
    ...delivery,
  });
}

async function addCertifications(desk: Desk, today: Day): Promise<void> {
  const held = [
    ['technician', 'PCI Level II', 'quality-control', 700],
    ['technician', 'ACI Field Testing, Grade I', 'fresh-concrete', 18],
    ['engineer', 'PCI Level III', 'quality-control', 1100],
    ['engineer', 'ACI Strength Testing', 'strength', -9],
  ] as const;
  for (const [role, title, covers, daysLeft] of held) {
    const { id: userId, name: person } = desk.staff[role];
    const expiresOn = daysAfter(today, daysLeft);
    await desk.add(certificationKind, { userId, person, title, covers, expiresOn }, BY_ENGINEER);
  }
}

async function addProcedures(desk: Desk): Promise<void> {
  await desk.define(checklistKind, 'Girder set-up', GIRDER_CHECKLIST);
  for (const [name, procedure] of Object.entries(REPAIR_PROCEDURES)) {
    await desk.define(repairProcedureKind, name, {
      ...procedure,
      approval: 'Synthetic: not for use',
    });
  }
  const rule = CURING_RULES.peak.id;
  const recalled = BUILT_IN_SPECIFICATIONS.flatMap(({ limits }) => limits).filter(
    (limit) => limit.rule === rule && limit.mark === 'recalled',
  );
  const confirmation = {
    rule,
    figures: recalled.map(figuresOf),
    reference: 'A synthetic example: no manual was checked',
    by: desk.staff.engineer.name,
    at: desk.now,
  };
  await desk.add(confirmationKind, confirmation, BY_ENGINEER);
}

async function addProjects(desk: Desk, pours: SamplePour[]): Promise<void> {
  for (const [code, project] of Object.entries(PROJECTS)) {
    await desk.define(projectKind, code, { code, ...project });
  }
  for (const [name, { project, ...mark }] of Object.entries(MARKS)) {
    await desk.define(markKind, name, { projectId: desk.idOf(project), ...mark });
  }
  for (const { pieces, shipOn, story } of pours) {
    for (const { name, mark } of pieces) {
      const isScheduled = !story.cancelledBecause;
      await desk.define(pieceKind, name, {
        markId: desk.idOf(mark),
        shipOn: isScheduled ? shipOn : undefined,
      });
    }
  }
  await desk.define(pieceKind, 'DT1-X', { markId: desk.idOf('DT1'), retired: true });
  const override = {
    projectId: desk.idOf(MARKS.DT1.project),
    rule: 'product.length',
    lower: { amount: '-3/4 in' },
    upper: { amount: '1/2 in' },
    approver: 'Sample engineer of record',
    agreement: 'Synthetic letter 14',
  };
  await desk.add(overrideKind, override, BY_ENGINEER);
}

/** All that the plant defines before its first pour. Due dates are counted from `now`. */
export async function setUpPlant(desk: Desk, pours: SamplePour[], now: Instant): Promise<void> {
  await addEquipment(desk, dayAt(now));
  await setUpLab(desk, dayAt(now));
  await addMaterials(desk);
  await addCertifications(desk, dayAt(now));
  await addProcedures(desk);
  await addProjects(desk, pours);
}
