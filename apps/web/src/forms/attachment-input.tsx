import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { send } from '@/data/api';
import type { ControlProps } from './control';

export function AttachmentInput({ value, onChange, attributes }: ControlProps<'attachment'>): ReactNode {
  const upload = useMutation({
    mutationFn: (file: File) => send<{ hash: string }>('POST', '/attachments', file),
    onSuccess: ({ hash }) => onChange(hash),
  });
  const attached = value === '' ? '' : 'A file is attached.';
  return (
    <>
      <input
        {...attributes}
        type="file"
        accept="application/pdf,image/jpeg,image/png"
        className="control py-2 text-base"
        onChange={({ target }) => target.files?.[0] && upload.mutate(target.files[0])}
      />
      <p role="status" className={upload.error ? 'text-fail text-sm' : 'text-muted text-sm'}>
        {upload.isPending ? 'Uploading…' : (upload.error?.message ?? attached)}
      </p>
    </>
  );
}
