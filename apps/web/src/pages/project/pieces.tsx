import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { PieceList } from '@/features/pieces/piece-list';
import { AddPiecesForm } from '@/features/projects/add-pieces-form';
import { ProjectScreen } from '@/features/projects/project-screen';
import { DialogButton } from '@/ui/dialog';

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
      {({ id }) => <PieceList projectId={id} actions={<AddPiecesButton projectId={id} />} />}
    </ProjectScreen>
  );
}
