import type { ReactNode } from 'react';
import { MarkList } from '@/marks/mark-list';
import { ProjectScreen } from '@/projects/project-screen';

export default function ProjectPage(): ReactNode {
  return (
    <ProjectScreen tab="marks">{(project) => <MarkList projectId={project.id} />}</ProjectScreen>
  );
}
