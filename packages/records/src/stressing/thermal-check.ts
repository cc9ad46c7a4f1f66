import { thermalCheckSchema } from '@castbook/contracts';
import {
  atMost,
  baseOf,
  judge,
  quantity,
  thermalRecheck,
  type Judgement,
  type ThermalRecheckInput,
} from '@castbook/engine';
import { canonicalJson } from '@castbook/ledger';
import type * as z from 'zod/mini';
import { freshTestKind, placedLoadsOf } from '../concrete';
import {
  followUp,
  pourKind,
  whenFailed,
  type FollowUp,
  type PlantRecord,
  type PourFile,
  type PourKind,
} from '../core';
import { pourLimits } from '../pours';
import { groupsOn } from './groups';
import { strandReadingKind } from './reading';
import { stressingSheetKind } from './sheet';

type ThermalCheck = z.output<typeof thermalCheckSchema>;

/** Undefined where the tested temperature leaves the jack force as it was. */
function judgeThermal(
  file: PourFile,
  { sheetId, testId }: ThermalCheck,
): Judgement<ThermalRecheckInput> | undefined {
  const group = groupsOn(file).find(({ sheet }) => sheet.id === sheetId);
  const tested = file.current(freshTestKind).find(({ id }) => id === testId)?.body.data.temperature;
  if (!group?.sheet.body.data.strandTemperature || !tested) return undefined;
  const { jackForce } = group.targets;
  // A strand that failed by itself is with an engineer already.
  const pulled = group.strands
    .filter(({ verdict }) => verdict !== 'fail')
    .flatMap(({ judged }) => judged?.body.judgement?.values.forceDeviation?.value ?? [])
    .map((percent) => jackForce * (1 + percent / 100));
  if (pulled.length === 0) return undefined;

  const input: ThermalRecheckInput = {
    sheet: group.worked.input,
    testedTemperature: tested.value,
    forces: [quantity(Math.min(...pulled), 'lb'), quantity(Math.max(...pulled), 'lb')],
  };
  const judgement = judge(thermalRecheck, input, pourLimits(file));
  const needed = judgement.values.jackForce ? baseOf(judgement.values.jackForce) : jackForce;
  return atMost(needed, jackForce) && atMost(jackForce, needed) ? undefined : judgement;
}

export const thermalCheckKind: PourKind<typeof thermalCheckSchema> = pourKind({
  name: 'thermal-check',
  title: 'Strand force at the tested concrete temperature',
  permission: 'measure',
  step: 'stressing',
  final: true,
  schema: thermalCheckSchema,
  judge: ({ data }, file) => judgeThermal(file, data),
  cause: whenFailed({
    key: 'thermal-force',
    title: 'Strand force is off at the tested concrete temperature',
    severity: 'major',
  }),
});

/** A sheet is worked for the temperature that was expected, so each tested one is tried against it. */
export function checkTemperatures(record: PlantRecord, file: PourFile): FollowUp[] {
  const bearsOnIt = [freshTestKind, stressingSheetKind, strandReadingKind].some(
    ({ name }) => name === record.kind,
  );
  if (!bearsOnIt || file.current(freshTestKind).length === 0) return [];
  const tests = placedLoadsOf(file)
    .flatMap((load) => load.tests)
    .filter(({ body }) => body.data.outcome === 'placed');
  const checked = new Set(
    file.ever(thermalCheckKind).map(({ body }) => canonicalJson(body.judgement?.input)),
  );
  return groupsOn(file).flatMap(({ sheet }) =>
    tests.flatMap((test) => {
      const data = { sheetId: sheet.id, testId: test.id };
      const input = judgeThermal(file, data)?.input;
      if (!input || checked.has(canonicalJson(input))) return [];
      checked.add(canonicalJson(input));
      return followUp(thermalCheckKind, data);
    }),
  );
}
