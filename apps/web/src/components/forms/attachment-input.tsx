import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isReachable, isUnreachable } from '@/data/api/request';
import { keepAttachment, upload } from '@/data/offline/attachments';
import type { ControlProps } from './control';

/** With no server, the file waits on the device and goes with its entry. */
async function attach(file: File): Promise<string> {
  const hash = await keepAttachment(file);
  try {
    if (isReachable.get()) await upload(file);
  } catch (error) {
    if (!isUnreachable(error)) throw error;
  }
  return hash;
}

export function AttachmentInput({
  value,
  onChange,
  attributes,
}: ControlProps<'attachment'>): ReactNode {
  const attaching = useMutation({ mutationFn: attach, onSuccess: (hash) => onChange(hash) });
  const attached = value === '' ? '' : 'A file is attached.';
  return (
    <>
      <input
        {...attributes}
        type="file"
        accept="application/pdf,image/jpeg,image/png"
        className="control py-2 text-base"
        onChange={({ target }) => target.files?.[0] && attaching.mutate(target.files[0])}
      />
      <p role="status" className={attaching.error ? 'text-sm text-fail' : 'text-sm text-muted'}>
        {attaching.isPending ? 'Uploading…' : (attaching.error?.message ?? attached)}
      </p>
    </>
  );
}
