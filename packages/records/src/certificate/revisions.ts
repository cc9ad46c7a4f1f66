import { RULING_NAMES } from '@castbook/contracts';
import { type Instant, type Phrase, say } from '@castbook/engine';
import {
  type Definition,
  type PourFile,
  reasonOf,
  type RecordKind,
  type Remark,
  type Version,
  versionOf,
} from '../core';
import { kindNamed } from '../features';
import {
  basisTimeOf,
  bedOf,
  lastRulingOn,
  linePiece,
  mixesOf,
  NAMING_FIELDS,
  placedAt,
  pourPlanKind,
  shipmentOf,
} from '../pours';
import { describeData, type Detail, differencesBetween } from '../read';
import { overrideKind } from '../specifications';

/** These ask nothing of a piece. */
const HARMLESS_FIELDS = [...NAMING_FIELDS, 'note', 'plannedFor'];

interface History {
  kind: RecordKind;
  name: string;
  versions: Version[];
  /** A revision of it after casting is one that the piece must meet. */
  reachesCastPieces: boolean;
}

function changesBetween(file: PourFile, kind: RecordKind, before: Version, after: Version): Phrase {
  const detailsOf = ({ data }: Version): Detail[] =>
    describeData(kind, data, file.definitions).filter(
      ({ name }) => kind === overrideKind || !HARMLESS_FIELDS.includes(name),
    );
  return differencesBetween(detailsOf(before), detailsOf(after)).flatMap(({ title, was, now }) =>
    was && now ? say`${title}: was ${was}, now ${now}. ` : say`${title}: changed. `,
  );
}

function historiesOf(file: PourFile, pieceId: string): History[] {
  const { mark, project } = linePiece(file, pieceId);
  const historyOf =
    (reachesCastPieces: boolean) =>
    ({ id }: Pick<Definition, 'id'>): History[] => {
      const { kind, name, versions } = file.definitions.withId(id) ?? {};
      return kind && name && versions
        ? [{ kind: kindNamed(kind), name, versions, reachesCastPieces }]
        : [];
    };
  const overrides = file.definitions.list.filter(({ kind }) => kind === overrideKind.name);
  const specifications = [project.data.base, ...project.data.agencies].map((id) => ({ id }));
  const plans = file.ever(pourPlanKind).map(versionOf);
  return [
    ...[mark, project, ...overrides].flatMap(historyOf(true)),
    ...[...mixesOf(file), bedOf(file), ...specifications].flatMap(historyOf(false)),
    {
      kind: { ...pourPlanKind, title: 'The' },
      name: "pour's plan",
      versions: plans,
      reachesCastPieces: true,
    },
  ];
}

function titleAt(
  file: PourFile,
  pieceId: string,
  { reachesCastPieces }: History,
  at: Instant,
): string | undefined {
  const [placed, basisAt] = [placedAt(file), basisTimeOf(file)];
  if (!placed || !basisAt || at <= placed) return undefined;
  if (at <= basisAt) return 'Revised between the pour and its entry';
  const hadShipped = at > (shipmentOf(file, pieceId)?.receivedAt ?? at);
  return reachesCastPieces && !hadShipped ? 'Revised since it was cast' : undefined;
}

/** Each change, since the pour, of something that the piece is judged by. */
export function revisionsOf(file: PourFile, pieceId: string): Remark[] {
  return historiesOf(file, pieceId).flatMap((history) =>
    history.versions.flatMap((version, index): Remark[] => {
      const before = history.versions[index - 1];
      const title = titleAt(file, pieceId, history, version.receivedAt);
      const changes = before && title ? changesBetween(file, history.kind, before, version) : [];
      if (!title || changes.length === 0) return [];
      const { receivedAt: at, author, reason = '' } = version;
      const detail = say`${history.kind.title} ${history.name}, ${{ at }}. ${changes}${author.name}: ${reasonOf({ reason })}`;
      return [{ title, detail }];
    }),
  );
}

export function rulingRemarks(file: PourFile, pieceId: string): Remark[] {
  const ruling = lastRulingOn(file, pieceId);
  if (!ruling) return [];
  const { applies, reason } = ruling.body.data;
  return [
    {
      title: 'Ruling',
      detail: say`It is judged only by ${RULING_NAMES[applies].toLowerCase()}. ${ruling.author.name}: ${reason}`,
    },
  ];
}
