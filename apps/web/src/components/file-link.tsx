import { getFile } from '@/data/api/client';
import { mustShareFiles } from '@/lib/save-file';
import { DownloadLink } from '@/ui/button';
import { ShareDialog } from '@/ui/share-dialog';
import { useMutation } from '@tanstack/react-query';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';

interface Sharing {
  onClick: (event: MouseEvent) => void;
  dialog: ReactNode;
}

/** Sends a link's file to the share sheet, on a device where following the link would be a trap. */
export function useSharing(href: string): Sharing {
  const fetching = useMutation({ mutationFn: getFile });
  return {
    onClick(event) {
      if (!mustShareFiles()) return;
      event.preventDefault();
      fetching.mutate(href);
    },
    dialog: !fetching.isIdle && (
      <ShareDialog file={fetching.data} error={fetching.error} onClose={fetching.reset} />
    ),
  };
}

/** A link to a file that the API serves. */
export function FileLink(props: ComponentProps<typeof DownloadLink> & { href: string }): ReactNode {
  const { onClick, dialog } = useSharing(props.href);
  return (
    <>
      <DownloadLink {...props} download onClick={onClick} />
      {dialog}
    </>
  );
}
