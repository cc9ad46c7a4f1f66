import type { ReactNode } from 'react';
import { apiUrl } from '@/data/api/client';
import { useSharing } from './file-link';

interface AttachmentLinkProps {
  definitionId: string;
  hash: string;
  children: ReactNode;
}

/** Opens a certificate or a manual in a tab of its own. */
export function AttachmentLink({ definitionId, hash, children }: AttachmentLinkProps): ReactNode {
  const href = apiUrl(`/definitions/${definitionId}/attachments/${hash}`);
  const { onClick, dialog } = useSharing(href);
  return (
    <>
      <a
        href={href}
        target="_blank"
        className="inline-flex min-h-12 min-w-12 items-center link"
        onClick={onClick}
      >
        {children}
      </a>
      {dialog}
    </>
  );
}
