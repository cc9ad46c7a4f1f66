import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Query } from '@/data/api/client';
import { DialogButton } from '@/ui/dialog';
import { FormatLinks } from './format-links';

interface ExportButtonProps {
  /** Its route under `/exports`. */
  list: string;
  /** The filters in force. */
  query?: Query;
  className?: string;
}

export function ExportButton({ list, query, className }: ExportButtonProps): ReactNode {
  return (
    <DialogButton icon={Download} label="Export" title="Export this list" className={className}>
      {() => (
        <>
          <p>Every page of the list as it is filtered now, in your units.</p>
          <FormatLinks
            of="This list"
            path={`/exports/${list}`}
            query={{ ...query, page: undefined }}
          />
        </>
      )}
    </DialogButton>
  );
}
