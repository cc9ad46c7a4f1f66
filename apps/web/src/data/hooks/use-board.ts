import type { Fetched } from '@/ui/states';
import { type BedOnBoard, type Board, ON_BED_STAGES } from '@castbook/contracts';
import { bedIdsOf, planOf, type PourFile, stageOf } from '@castbook/records';
import { useApi } from './use-api';
import { useFilesAhead } from './use-files-ahead';

function withPoursOf(bed: BedOnBoard, files: PourFile[]): BedOnBoard {
  const hasLeft = (file: PourFile): boolean => !ON_BED_STAGES.includes(stageOf(file));
  const listed = bed.pours.filter(({ id }) => !files.some((f) => f.id === id && hasLeft(f)));
  const added = files
    .filter((file) => bedIdsOf(planOf(file)).includes(bed.id) && !hasLeft(file))
    .filter((file) => !listed.some(({ id }) => id === file.id))
    .map((file) => ({ id: file.id, name: planOf(file).name, plannedFor: planOf(file).plannedFor }));
  return { ...bed, pours: [...listed, ...added] };
}

/** Today's board, whose beds follow the pours that were planned or finished on this device. */
export function useBoard(): Fetched<Board> {
  const { data, error, refetch } = useApi('/today');
  const files = useFilesAhead();
  const board = data && { ...data, beds: data.beds.map((bed) => withPoursOf(bed, files)) };
  return { data: board, error, refetch };
}
