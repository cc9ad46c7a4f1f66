import { addHours, pressureAtForce, quantity } from '@castbook/engine';
import {
  brokenWiresKind,
  gaugeCurveOf,
  jackKind,
  lineOf,
  type PourFile,
  proposeSheets,
  type StrandGroup,
  strandGroupsOf,
  strandReadingKind,
  stressingSheetKind,
} from '@castbook/records';
import { workdaysAfter } from '../calendar';
import { placingTemperature } from '../concrete-model';
import type { Desk, Step } from '../desk';
import { onTape, scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import { JACKS, PACKS } from '../script/plant';

/** Hours from placing at which the last strand is read. */
export const STRESSED_AT = -3.5;
const MINUTES_A_STRAND = 2;

function readingOf(
  file: PourFile,
  pour: SamplePour,
  group: StrandGroup,
  strand: number,
  shortBy = 0,
): object {
  const { jackForce, grossElongation } = group.targets;
  const { seed, jack, season } = pour;
  const pulled = 1 + 0.006 * scatter('force', seed, strand);
  const ofTheDay = 0.005 * scatter('stretch', seed) - jack.drift * season;
  const stretched = pulled + ofTheDay + 0.011 * scatter('stretch', seed, strand) - shortBy;
  const elongation = onTape(grossElongation * stretched);

  const force = quantity(jackForce * pulled, 'lb');
  const inUse = file.definitions.find(jackKind, group.sheet.body.data.jackId);
  const curve = inUse && gaugeCurveOf(inUse.data);
  const pressure = curve && pressureAtForce(curve, force);
  if (pressure) return { strand, elongation, gaugePressure: `${toNearest(pressure, 10)} psi` };
  return { strand, elongation, force: `${toNearest(force, 100) / 1000} kip` };
}

async function addSheets(desk: Desk, pour: SamplePour): Promise<void> {
  for (const sheet of proposeSheets(await desk.file(), 'us')) {
    const pack = PACKS.filter(({ size }) => size === sheet.size)[Math.round(pour.season)];
    const data = {
      ...sheet,
      method: pour.jack === JACKS.gang ? 'gang' : 'single',
      jackId: desk.idOf(pour.jack.name),
      packId: pack && desk.idOf(pack.name),
      strandTemperature: `${Math.round(60 + 7 * scatter('morning', pour.seed))} F`,
      concreteTemperature: `${toNearest(placingTemperature(pour), 5)} F`,
    };
    await desk.add(stressingSheetKind, data, { minutesAgo: 75 });
  }
}

async function stress(desk: Desk, pour: SamplePour): Promise<void> {
  await addSheets(desk, pour);
  const file = await desk.file();
  const { shortStrand, brokenWireIn, stressedShare = 1 } = pour.story;
  const all = strandGroupsOf(file).flatMap((group) =>
    group.strands.map(({ number }) => ({ group, number })),
  );
  const pulled = all.slice(0, all.length * stressedShare);
  for (const [index, { group, number }] of pulled.entries()) {
    const shortBy = number === shortStrand?.number ? shortStrand.by : 0;
    const minutesAgo = (pulled.length - 1 - index) * MINUTES_A_STRAND;
    await desk.add(strandReadingKind, readingOf(file, pour, group, number, shortBy), {
      minutesAgo,
    });
  }
  if (brokenWireIn) await desk.add(brokenWiresKind, { strand: brokenWireIn, wires: 1 });
}

async function postTension(desk: Desk, { seed }: SamplePour): Promise<void> {
  const tendons = {
    name: 'Tendons',
    method: 'post-tension',
    strands: '1-2',
    size: '0.6',
    strandsInTendon: 4,
    finalForce: '176 kip',
    expectedElongation: '5 in',
  };
  for (const { id: pieceId, position } of lineOf(await desk.file())) {
    await desk.add(stressingSheetKind, { ...tendons, pieceId }, { minutesAgo: 30 });
    for (const strand of [1, 2]) {
      const elongation = onTape(5 + 0.2 * scatter('tendon', seed, position, strand));
      await desk.add(strandReadingKind, { pieceId, strand, force: '176 kip', elongation });
    }
  }
}

export async function retension(desk: Desk, pour: SamplePour, strand: number): Promise<void> {
  const file = await desk.file();
  const group = strandGroupsOf(file).find(({ strands }) =>
    strands.some(({ number }) => number === strand),
  );
  if (group)
    await desk.add(
      strandReadingKind,
      { ...readingOf(file, pour, group, strand), pull: 2 },
      { as: `${pour.name} second pull` },
    );
}

export function stressingSteps(pour: SamplePour): Step[] {
  const onBed: Step = {
    at: addHours(pour.placedAt, STRESSED_AT),
    work: (desk) => stress(desk, pour),
  };
  if (!pour.story.isPostTensioned) return [onBed];
  const at = workdaysAfter(pour.releasedAt, 8, '09:00');
  return [onBed, { at, work: (desk) => postTension(desk, pour) }];
}
