import { formatDay } from '@castbook/engine';
import type * as z from 'zod/mini';
import { placedLoadsOf } from '../concrete';
import type { Definition, Named, PlantRecord, PourFile } from '../core';
import { materialLotKind, strandPackKind } from '../equipment';
import { reaches } from '../pours';
import { sheetsOf, type stressingSheetKind } from '../stressing';
import { bondTestInWords } from './bond-tests';
import { steelLotKind, type SteelUse, steelUseKind, welderCertificationKind } from './kinds';
import { bondTestsBehind } from './lapses';
import { type Countries, countriesInWords } from './names';

/** One thing that stands behind a piece, as its definition now reads. */
export interface PieceMaterial {
  definitionId: string;
  /** The name of its kind, such as `strand-pack`. */
  kind: string;
  /** "Strand pack". */
  title: string;
  name: string;
  /** Its supplier, countries, result or expiry. Empty if nothing more is recorded. */
  about: string;
  /** The hash of its mill certificate, certificate or report. */
  certificate?: string;
}

export function steelUsesOf(file: PourFile, pieceId: string): SteelUse[] {
  return file.current(steelUseKind).filter((use) => reaches(file, use, pieceId));
}

export function sheetsOfPiece(
  file: PourFile,
  pieceId: string,
): PlantRecord<z.output<typeof stressingSheetKind.schema>>[] {
  return [...sheetsOf(file), ...sheetsOf(file, pieceId)];
}

function named<Schema extends z.ZodMiniType>(
  file: PourFile,
  kind: Named<Schema>,
  ids: (string | undefined)[],
): Definition<z.output<Schema>>[] {
  return [...new Set(ids)].flatMap((id) => file.definitions.find(kind, id) ?? []);
}

type Listed<Kind extends Named<z.ZodMiniType>> = Definition<z.output<Kind['schema']>>[];

interface Behind {
  packs: Listed<typeof strandPackKind>;
  steelLots: Listed<typeof steelLotKind>;
  welders: Listed<typeof welderCertificationKind>;
  batchLots: Listed<typeof materialLotKind>;
}

/** What the entries that stand name. A load that was turned away is not in the piece. */
export function definitionsBehind(file: PourFile, pieceId: string): Behind {
  const packIds = sheetsOfPiece(file, pieceId).map(({ body }) => body.data.packId);
  const uses = steelUsesOf(file, pieceId).map(({ body }) => body.data);
  const lotIds = uses.flatMap((use) => use.lotIds ?? []);
  const welderIds = uses.flatMap((use) => use.welderIds ?? []);
  const batches = placedLoadsOf(file).flatMap((load) => load.batches);
  const batchLotIds = batches.flatMap(({ body }) => body.data.lotIds ?? []);
  return {
    packs: named(file, strandPackKind, packIds),
    steelLots: named(file, steelLotKind, lotIds),
    welders: named(file, welderCertificationKind, welderIds),
    batchLots: named(file, materialLotKind, batchLotIds),
  };
}

function material(
  { title }: { title: string },
  { id, kind, name, data }: Definition<{ certificate?: string }>,
  facts: (string | undefined)[],
): PieceMaterial {
  const about = facts.filter(Boolean).join('; ');
  return { definitionId: id, kind, title, name, about, certificate: data.certificate };
}

function countriesIfAny(steel: Countries): string | undefined {
  return (steel.meltedIn ?? steel.manufacturedIn) && countriesInWords(steel);
}

/** Every strand pack, bond test, steel lot, welder and batch lot behind a piece. */
export function materialsOfPiece(file: PourFile, pieceId: string): PieceMaterial[] {
  const { packs, steelLots, welders, batchLots } = definitionsBehind(file, pieceId);
  const bondTests = new Set(bondTestsBehind(file, pieceId).map(({ test }) => test));
  return [
    ...packs.map((pack) =>
      material(strandPackKind, pack, [pack.data.supplier, countriesIfAny(pack.data)]),
    ),
    ...[...bondTests].map((test) =>
      material({ title: 'Bond test' }, test, [bondTestInWords(test)]),
    ),
    ...steelLots.map((lot) =>
      material(steelLotKind, lot, [lot.data.product, lot.data.supplier, countriesIfAny(lot.data)]),
    ),
    ...welders.map((welder) =>
      material({ title: 'Welder' }, welder, [
        `Certified until ${formatDay(welder.data.expiresOn)}`,
      ]),
    ),
    ...batchLots.map((lot) =>
      material(materialLotKind, lot, [lot.data.product, lot.data.supplier]),
    ),
  ];
}
