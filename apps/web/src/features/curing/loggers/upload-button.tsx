import { cureVerdictOf, placedAt, type PourFile } from '@castbook/records';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '@/ui/dialog';
import { LoggerUpload } from './logger-upload';

export function UploadButton({ file }: { file: PourFile }): ReactNode {
  const isNext = placedAt(file) && !cureVerdictOf(file);
  return (
    <DialogButton
      wide
      variant={isNext ? 'primary' : 'plain'}
      icon={Upload}
      label="Upload a logger file"
    >
      {(close) => <LoggerUpload pour={file} onDone={close} />}
    </DialogButton>
  );
}
