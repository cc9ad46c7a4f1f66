import { download, share } from '@/lib/save-file';
import { useMutation } from '@tanstack/react-query';
import { Share } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Notice } from './states';

interface ShareDialogProps {
  /** Left out while it is being made. */
  file?: File;
  error?: Error | null;
  onClose: () => void;
}

/** A device shares only straight after a tap, and a file may take longer than that to make. */
export function ShareDialog({ file, error, onClose }: ShareDialogProps): ReactNode {
  const sharing = useMutation({
    mutationFn: (shared: Promise<void>) => shared,
    onSuccess: onClose,
  });
  // Closing the share sheet is no failure, but the file has not been saved either.
  const failure = error ?? (sharing.error?.name === 'AbortError' ? undefined : sharing.error);
  return (
    <Dialog title="Save the file" onClose={onClose}>
      {failure && <Notice tone="fail">{failure.message}</Notice>}
      {!file && !error && <p className="text-lg">Getting the file…</p>}
      {file && (
        <>
          <p className="text-lg wrap-anywhere">{file.name} is ready.</p>
          <Button variant="primary" icon={Share} onClick={() => sharing.mutate(share(file))}>
            Save, print or share
          </Button>
          {failure && <Button onClick={() => download(file)}>Download it instead</Button>}
        </>
      )}
    </Dialog>
  );
}
