import { cureVerdictSchema } from '@castbook/contracts';
import {
  type CureExcursion,
  type CureInput,
  excursionInWords,
  repeatsExcursion,
} from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import {
  followUp,
  type FollowUp,
  isOf,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type RecordOf,
} from '../core';
import { cylindersFeature } from '../cylinders';
import { isDuringSlip, slipsOf } from '../nonconformances';
import { placedAt, placingKind, pourPlanKind, releaseKind, revisedViewsOf } from '../pours';
import { cureChannelsOf } from './channels';
import { cureOutlineOf, withCureReadings } from './cure-input';
import { heatStartKind } from './heat-start';
import { judgeCure, type JudgedCure } from './judge-cure';
import {
  cureLogKind,
  cureReadingKind,
  initialSetKind,
  liveSensorKind,
  pulledOutKind,
  setAcceptanceKind,
} from './kinds';

export type CureVerdict = RecordOf<typeof cureVerdictKind>;

/** "too cold, heated too fast" */
export function excursionsInWords(excursions: CureExcursion[]): string {
  return [...new Set(excursions.map(excursionInWords))].join(', ');
}

/** A verdict's input with its readings, which are those that stood when it was written. */
export function wholeCureInput(verdict: PlantRecord, file: PourFile): CureInput {
  const place = file.records.findIndex(({ id }) => id === verdict.id);
  const since = new Set(place < 0 ? [] : file.records.slice(place));
  const before = file.where((record) => !since.has(record));
  return withCureReadings(verdict.body.judgement?.input as CureInput, before);
}

/** A cure must meet what its pieces were cast to, and any revision since. */
function worstCureOf(file: PourFile): JudgedCure | undefined {
  const cures = [file, ...revisedViewsOf(file)].map((view) => judgeCure(view));
  return cures.find((cure) => cure?.judgement.verdict === 'fail') ?? cures[0];
}

export const cureVerdictKind: PourKind<typeof cureVerdictSchema> = pourKind({
  name: 'cure-verdict',
  title: 'Cure judged',
  permission: 'measure',
  step: 'curing',
  final: true,
  timeless: true,
  schema: cureVerdictSchema,
  label: ({ excursions }) => excursionsInWords(excursions) || undefined,
  judge: (_entry, file) => worstCureOf(file)?.judgement,
  wholeInput: wholeCureInput,
  cause({ id, body }, file) {
    if (body.judgement?.verdict !== 'fail') return undefined;
    const { excursions } = body.data;
    return {
      key: 'cure',
      title: `Cure outside its limits: ${excursionsInWords(excursions)}`,
      severity: 'major',
      measurementIds: file
        .current(cureReadingKind)
        .flatMap((reading) => (reading.id === body.causedBy ? reading.id : [])),
      // A verdict that shows nothing new or worse goes with the last one that did.
      fingerprint: firstReportsOf(excursions, file)?.at(-1)?.id ?? id,
    };
  },
});

/** In the order of writing. A verdict bears its cause's time, which may be any. */
export function cureVerdictsOf(file: PourFile): CureVerdict[] {
  return file.records.filter((record) => isOf(cureVerdictKind, record));
}

/** The verdict that stands. Undefined until the pour is placed and has had a reading. */
export function cureVerdictOf(file: PourFile): CureVerdict | undefined {
  return placedAt(file) ? cureVerdictsOf(file).at(-1) : undefined;
}

/** The verdicts that first showed these excursions as bad as they are. Undefined if one is in none. */
export function firstReportsOf(
  excursions: CureExcursion[],
  file: PourFile,
): CureVerdict[] | undefined {
  // What a typing slip once showed must not pass for a report of the real thing.
  const verdicts = cureVerdictsOf(file).filter(
    (verdict) =>
      !slipsOf(file).some(
        (slip) =>
          slip.correction.kind === cureReadingKind.name && isDuringSlip(file, slip, verdict),
      ),
  );
  const firsts = excursions.map((excursion) =>
    verdicts.find(({ body }) =>
      body.data.excursions.some((old) => repeatsExcursion(excursion, old)),
    ),
  );
  if (firsts.includes(undefined)) return undefined;
  return verdicts.filter((verdict) => firsts.includes(verdict));
}

/** No other record judges the cure again, so a later edit of a limit changes no finished cure. */
function changesTheCure({ kind }: PlantRecord, file: PourFile): boolean {
  if ([cureReadingKind, cureLogKind, liveSensorKind].some(({ name }) => name === kind)) return true;
  const timings = [
    placingKind,
    releaseKind,
    pourPlanKind,
    initialSetKind,
    setAcceptanceKind,
    heatStartKind,
    pulledOutKind,
  ];
  if (![...timings, ...cylindersFeature.kinds].some(({ name }) => name === kind)) return false;
  // Heat that came too soon is bad news even before the first reading.
  if (cureChannelsOf(file).length === 0 && file.ever(heatStartKind).length === 0) return false;

  const judged = cureVerdictsOf(file).at(-1)?.body.judgement?.input as CureInput | undefined;
  const outline = cureOutlineOf(file);
  if (!judged || !outline || kind === placingKind.name) return true;
  if (timings.some(({ name }) => name === kind)) return !isSameJson(judged, outline);
  return judged.releaseStrengthAt !== outline.releaseStrengthAt;
}

export function judgeCureAgain(record: PlantRecord, file: PourFile): FollowUp[] {
  const cure = changesTheCure(record, file) ? worstCureOf(file) : undefined;
  return cure ? [followUp(cureVerdictKind, { excursions: cure.excursions })] : [];
}
