import type { ReactNode } from 'react';
import { ProjectScreen } from '@/features/projects/project-screen';
import { ProjectLimits } from '@/features/specifications/project-limits';

export default function ProjectLimitsPage(): ReactNode {
  return (
    <ProjectScreen tab="limits">
      {(project, definitions) => <ProjectLimits project={project} definitions={definitions} />}
    </ProjectScreen>
  );
}
