import type { ReactNode } from 'react';
import { apiUrl } from '@/data/api/client';

interface AttachmentLinkProps {
  definitionId: string;
  hash: string;
  children: ReactNode;
}

export function AttachmentLink({ definitionId, hash, children }: AttachmentLinkProps): ReactNode {
  return (
    <a
      href={apiUrl(`/definitions/${definitionId}/attachments/${hash}`)}
      target="_blank"
      className="inline-flex min-h-12 min-w-12 items-center link"
    >
      {children}
    </a>
  );
}
