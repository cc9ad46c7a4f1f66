import { addHours } from '@castbook/engine';
import {
  followUp,
  isOf,
  type DueWork,
  type FollowUp,
  type PlantRecord,
  type PourFile,
} from '../core';
import { basisOf, linePiece } from '../pours';
import { projectKind } from '../projects';
import { nonconformancesOf } from './read-nonconformances';
import { concurrenceRequestKind, dispositionKind } from './step-kinds';

/** Since the piece was cast. Taking the owner out of a project for one decision must not work. */
function hasEverNeededConcurrence(file: PourFile, pieceId: string): boolean {
  const today = file.definitions.get(projectKind, linePiece(file, pieceId).project.id);
  const asCast = basisOf(file).get(projectKind, today.id);
  const since = today.versions?.slice(asCast.versions?.length) ?? [];
  return [asCast, ...since].some(({ data }) => data.needsConcurrence);
}

/** A rejected piece never reaches the owner, so its rejection needs no concurrence. */
export function askConcurrence(record: PlantRecord, file: PourFile): FollowUp[] {
  if (!isOf(dispositionKind, record)) return [];
  const { nonconformanceId, pieceId, decision } = record.body.data;
  if (decision === 'reject' || !hasEverNeededConcurrence(file, pieceId)) return [];
  return [
    followUp(concurrenceRequestKind, { nonconformanceId, pieceId, dispositionId: record.id }),
  ];
}

/** Not a limit. It is how long the board lists a request before calling it overdue. */
const HOURS_TO_ANSWER = 24;

/** Puts the request on the inspector's own board. */
export function concurrencesDue(file: PourFile): DueWork[] {
  return nonconformancesOf(file).flatMap(({ id, name, shares }) =>
    shares.flatMap(({ pieces }): DueWork[] => {
      const asked = pieces.find(({ need }) => need === 'concurrence')?.disposition;
      if (!asked) return [];
      return [
        {
          key: `concurrence:${asked.id}`,
          title: `${name}: owner's concurrence`,
          step: 'nonconformance',
          nonconformanceId: id,
          projectId: asked.projectId ?? undefined,
          dueAt: addHours(asked.receivedAt, HOURS_TO_ANSWER),
        },
      ];
    }),
  );
}
