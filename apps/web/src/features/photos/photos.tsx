import {
  isOf,
  type Photo,
  photoKind,
  photosOn,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { Camera } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useMay } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Dialog, DialogButton } from '@/ui/dialog';
import { onDemand } from '@/ui/on-demand';
import type { PhotoSubject } from './photo-subject';
import { Picture } from './picture';

const PhotoForm = onDemand(async () => (await import('./photo-form')).PhotoForm);
const PhotoView = onDemand(async () => (await import('./photo-view')).PhotoView);

function Thumbnail({ file, photo }: { file: PourFile; photo: Photo }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { file: hash, caption = 'Photo' } = photo.body.data;
  return (
    <>
      <button type="button" className="rounded-lg" onClick={() => setOpen(true)}>
        <Picture
          key={hash}
          pourId={file.id}
          hash={hash}
          alt={caption}
          className="size-28 rounded-lg border bg-sunken object-cover"
        />
      </button>
      {isOpen && (
        <Dialog wide title={caption} onClose={() => setOpen(false)}>
          <PhotoView file={file} photo={photo} />
        </Dialog>
      )}
    </>
  );
}

export function AddPhotoButton(subject: PhotoSubject): ReactNode {
  if (!useMay(photoKind.permission)) return null;
  return (
    <DialogButton icon={Camera} label="Add photo">
      {(close) => <PhotoForm {...subject} onDone={close} />}
    </DialogButton>
  );
}

/** The photos on an entry, and the button that adds one. A photo's own entry shows just itself. */
export function Photos({ file, record }: { file: PourFile; record: PlantRecord }): ReactNode {
  const photos = isOf(photoKind, record) ? [record] : photosOn(file, record);
  return (
    <div className="flex flex-wrap items-center gap-2 empty:hidden">
      {photos.map((photo) => (
        <Thumbnail key={photo.id} file={file} photo={photo} />
      ))}
      {record.kind !== photoKind.name && <AddPhotoButton file={file} record={record} />}
    </div>
  );
}

export function PhotoCount({ file, record }: { file: PourFile; record: PlantRecord }): ReactNode {
  const { length } = photosOn(file, record);
  return length > 0 && <Badge icon={Camera}>{length === 1 ? '1 photo' : `${length} photos`}</Badge>;
}
