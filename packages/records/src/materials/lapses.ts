import { type Day, dayOf, formatDay, type Phrase, say } from '@castbook/engine';
import type { Definition, Definitions, PourFile, PourKind, Submission } from '../core';
import { strandPackKind } from '../equipment';
import { groupsOn, sheetOver, strandReadingKind, stressingSheetKind } from '../stressing';
import { bondTestLapses, bondTestsOf } from './bond-tests';
import {
  type BondTest,
  bondTestKind,
  type SteelUse,
  steelUseKind,
  type WelderCertification,
  welderCertificationKind,
} from './kinds';

function welderLapses({ data }: WelderCertification, day: Day): Phrase[] {
  if (day <= data.expiresOn) return [];
  const certification = `${data.welder}’s welding certification (${data.process})`;
  return [say`${certification} expired on ${formatDay(data.expiresOn)}.`];
}

export function weldingFlags(use: SteelUse['body']['data'], day: Day, file: PourFile): Phrase[] {
  return (use.welderIds ?? [])
    .flatMap((id) => file.definitions.find(welderCertificationKind, id) ?? [])
    .flatMap((welder) => welderLapses(welder, use.weldedOn ?? day));
}

export interface BondTestUse {
  test: BondTest;
  day: Day;
}

function bondTestsOfPack(packId: string | undefined, day: Day, file: PourFile): BondTestUse[] {
  const pack = file.definitions.find(strandPackKind, packId);
  return (pack ? bondTestsOf(pack.data, day, file.definitions) : []).map((test) => ({ test, day }));
}

/** The tests in force on each day that a piece's strands or tendons were pulled. */
export function bondTestsBehind(file: PourFile, pieceId: string): BondTestUse[] {
  if (file.definitions.inUse(bondTestKind).length === 0) return [];
  return [...groupsOn(file), ...groupsOn(file, pieceId)].flatMap(({ sheet, strands }) => {
    const readings = strands.flatMap(({ reading }) => reading ?? []);
    const work = readings.length > 0 ? readings : [sheet];
    const days = new Set(work.map(({ measuredAt }) => dayOf(measuredAt, file.plant.timeZone)));
    return [...days].flatMap((day) => bondTestsOfPack(sheet.body.data.packId, day, file));
  });
}

function packIdOf({ data }: Submission, kind: PourKind, file: PourFile): string | undefined {
  if (kind.name === stressingSheetKind.name) return (data as { packId?: string }).packId;
  if (kind.name !== strandReadingKind.name) return undefined;
  return sheetOver(file, data as Parameters<typeof sheetOver>[1])?.body.data.packId;
}

/** Welding after a certification expired, and stressing after a bond test expired or failed. */
export function materialFlags(entry: Submission, kind: PourKind, file: PourFile): Phrase[] {
  const isSteelUse = kind.name === steelUseKind.name;
  if (!isSteelUse && file.definitions.inUse(bondTestKind).length === 0) return [];
  const day = dayOf(entry.measuredAt, file.plant.timeZone);
  if (isSteelUse) return weldingFlags(entry.data as SteelUse['body']['data'], day, file);
  const uses = bondTestsOfPack(packIdOf(entry, kind, file), day, file);
  return uses.flatMap(({ test }) => bondTestLapses(test, day));
}

export interface MaterialLapse {
  definition: Definition;
  detail: Phrase;
}

/**
 * The welders' certifications that have expired by a day, and the suppliers' latest bond tests that
 * have expired or failed. `definitions` must hold all of the plant's, of both kinds.
 */
export function materialLapsesOn(day: Day, definitions: Definitions): MaterialLapse[] {
  const ofWelders = definitions
    .inUse(welderCertificationKind)
    .flatMap((definition) =>
      welderLapses(definition, day).map((detail) => ({ definition, detail })),
    );
  const ofSuppliers = definitions
    .inUse(bondTestKind)
    .filter((test) => bondTestsOf(test.data, day, definitions).includes(test))
    .flatMap((definition) =>
      bondTestLapses(definition, day).map((detail) => ({ definition, detail })),
    );
  return [...ofWelders, ...ofSuppliers];
}
