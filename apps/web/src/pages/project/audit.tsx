import type { ReactNode } from 'react';
import { ProjectAuditView } from '@/features/audit/project-audit';
import { ProjectScreen } from '@/features/projects/project-screen';

export default function ProjectAuditPage(): ReactNode {
  return (
    <ProjectScreen tab="audit">{({ id }) => <ProjectAuditView projectId={id} />}</ProjectScreen>
  );
}
