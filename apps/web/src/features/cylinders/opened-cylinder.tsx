import { usePourFile } from '@/data/hooks/pour-file';
import { Dialog } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import type { DueBreak } from '@castbook/contracts';
import { findCylinder } from '@castbook/records';
import type { ReactNode } from 'react';
import { CylinderDialog, type SavedBreak } from './cylinder-dialog';

export type Opened = Pick<DueBreak, 'pourId' | 'setId' | 'cylinder'>;

interface OpenedCylinderProps {
  opened: Opened;
  last?: SavedBreak;
  onSaved: (saved: SavedBreak) => void;
  onClose: () => void;
}

/** A cylinder of a pour whose file is not in hand. */
export function OpenedCylinder({ opened, ...props }: OpenedCylinderProps): ReactNode {
  const query = usePourFile(opened.pourId);
  const cylinder = query.data && findCylinder(query.data, opened.setId, opened.cylinder);
  if (query.data && cylinder)
    return <CylinderDialog {...props} file={query.data} cylinder={cylinder} />;
  return (
    <Dialog title="Cylinder" onClose={props.onClose}>
      <Loaded query={query}>
        {() => <Notice tone="fail">This set has been withdrawn.</Notice>}
      </Loaded>
    </Dialog>
  );
}
