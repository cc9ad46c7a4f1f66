import { apiUrl, type Query } from '@/data/api/client';
import { isReachable } from '@/data/api/request';
import { useWatched } from '@/lib/watched';
import { Button } from '@/ui/button';
import { FileLink } from '@/components/file-link';
import { Notice } from '@/ui/states';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface PdfLinkProps {
  path: string;
  query?: Query;
  variant?: 'primary';
  children: ReactNode;
}

/** Disabled while the server, which makes every PDF, cannot be reached. */
export function PdfLink({ path, query, ...look }: PdfLinkProps): ReactNode {
  if (!useWatched(isReachable)) return <Button {...look} icon={FileDown} disabled />;
  return <FileLink {...look} icon={FileDown} href={apiUrl(path, query)} />;
}

export function ServerNeeded(): ReactNode {
  if (useWatched(isReachable)) return null;
  return <Notice tone="incomplete">The server makes PDFs, and it cannot be reached.</Notice>;
}
