import { useMay } from '@/data/hooks/session';
import { PieceList } from '@/features/pieces/piece-list';
import { AddPiecesForm } from '@/features/projects/add-pieces-form';
import { CuttingListButton } from '@/features/projects/cutting-list-button';
import { ProjectScreen } from '@/features/projects/project-screen';
import { DialogButton } from '@/ui/dialog';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';

function AddPiecesButton({ projectId }: { projectId: string }): ReactNode {
  if (!useMay('measure')) return null;
  return (
    <DialogButton variant="primary" icon={Plus} label="Add pieces">
      {(close) => <AddPiecesForm projectId={projectId} onDone={close} />}
    </DialogButton>
  );
}

export default function ProjectPiecesPage(): ReactNode {
  return (
    <ProjectScreen tab="pieces">
      {({ id }) => (
        <PieceList
          projectId={id}
          actions={
            <>
              <CuttingListButton projectId={id} />
              <AddPiecesButton projectId={id} />
            </>
          }
        />
      )}
    </ProjectScreen>
  );
}
