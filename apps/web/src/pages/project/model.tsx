import { ModelTab } from '@/features/designs/model-tab';
import { ProjectScreen } from '@/features/projects/project-screen';
import type { ReactNode } from 'react';

export default function ProjectModelPage(): ReactNode {
  return <ProjectScreen tab="model">{({ id }) => <ModelTab projectId={id} />}</ProjectScreen>;
}
