import { byHandSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind } from '../core';
import { linePiece, projectsOf } from '../pours';

/** All that the other projects on a pour are told of it. */
const WHOLE_POUR_TITLE = 'Concern about the whole pour';

/** Typed words may name anything, so they always belong to one project, even if the hold does not. */
export const byHandKind = pourKind({
  name: 'by-hand',
  title: 'Raised by hand',
  route: 'nonconformances',
  permission: 'measure',
  step: 'nonconformance',
  final: true,
  schema: byHandSchema,
  projectOf({ pieceIds, projectId }, file) {
    if (pieceIds?.[0]) return linePiece(file, pieceIds[0]).project.id;
    return projectId ?? projectsOf(file)[0]?.id;
  },
  admit({ data: { pieceIds, projectId } }, file) {
    const onPour = projectsOf(file).map(({ id }) => id);
    const chosen = new Set(pieceIds?.map((id) => linePiece(file, id).project.id));
    if (chosen.size > 1) {
      throw new Refusal('pieceIds', 'Choose pieces of one project, or the whole pour.');
    }
    if (projectId && !(pieceIds ? chosen.has(projectId) : onPour.includes(projectId))) {
      throw new Refusal('projectId', 'None of the pieces held belongs to this project.');
    }
    if (!pieceIds && !projectId && onPour.length > 1) {
      throw new Refusal('projectId', 'Choose the project whose inspector may read these words.');
    }
  },
  cause({ id, body: { data } }) {
    const { title, severity, pieceIds } = data;
    const reach = pieceIds ? { title, pieceIds } : { title: WHOLE_POUR_TITLE, wholePour: true };
    return { key: `by-hand:${id}`, severity, measurementIds: [], ...reach };
  },
});
