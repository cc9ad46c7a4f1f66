import type { ReactNode } from 'react';
import { ProjectAuditView } from '@/audit/project-audit';
import { ProjectScreen } from '@/projects/project-screen';

export default function ProjectAuditPage(): ReactNode {
  return (
    <ProjectScreen tab="audit">{({ id }) => <ProjectAuditView projectId={id} />}</ProjectScreen>
  );
}
