import type { ReactNode } from 'react';
import { ProjectGaps } from '@/features/projects/marks/mark-gaps';
import { MarkList } from '@/features/projects/marks/mark-list';
import { ProjectScreen } from '@/features/projects/project-screen';

export default function ProjectPage(): ReactNode {
  return (
    <ProjectScreen tab="marks">
      {({ id }) => (
        <>
          <ProjectGaps projectId={id} />
          <MarkList projectId={id} />
        </>
      )}
    </ProjectScreen>
  );
}
