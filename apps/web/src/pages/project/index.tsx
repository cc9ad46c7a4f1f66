import type { ReactNode } from 'react';
import { ProjectGaps } from '@/marks/mark-gaps';
import { MarkList } from '@/marks/mark-list';
import { ProjectScreen } from '@/projects/project-screen';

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
