import { PHOTO_VIEW_NAMES, type PhotoMark, type PhotoView } from '@castbook/contracts';
import {
  lineOf,
  type LinePiece,
  originalIdOf,
  photoKind,
  pieceIdOf,
  type PourFile,
} from '@castbook/records';
import { useMutation } from '@tanstack/react-query';
import { Camera, ImageUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { Select } from '@/components/forms/simple-inputs';
import { useEntryForm } from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { keepAttachment } from '@/data/offline/attachments';
import { Button } from '@/ui/button';
import { FileButton } from '@/ui/file-button';
import { Notice } from '@/ui/states';
import type { PhotoSubject } from './photo-subject';
import { Picture } from './picture';
import { PieceDrawing } from './piece-drawing';
import { shrink } from './shrink';

function MarkPicker({ piece, form }: { piece: LinePiece; form: Form }): ReactNode {
  const mark = form.values.mark as PhotoMark | undefined;
  const [view, setView] = useState<PhotoView>(mark?.view ?? 'left');
  const turn = (to: PhotoView): void => {
    setView(to);
    if (to !== view) form.set('mark', undefined);
  };
  return (
    <>
      <div role="group" aria-label="View" className="flex flex-wrap gap-1">
        {(Object.keys(PHOTO_VIEW_NAMES) as PhotoView[]).map((each) => (
          <Button
            key={each}
            aria-pressed={each === view}
            className="flex-auto aria-pressed:border-accent aria-pressed:bg-accent-wash"
            onClick={() => turn(each)}
          >
            {PHOTO_VIEW_NAMES[each]}
          </Button>
        ))}
      </div>
      <PieceDrawing {...{ piece, view, mark }} onMark={(placed) => form.set('mark', placed)} />
    </>
  );
}

/** Offers the pieces of this pour only, where a reference field would offer all of the plant's. */
function PiecePicker({ pieces, form }: { pieces: LinePiece[]; form: Form }): ReactNode {
  const field = form.fields.find(({ name }) => name === 'pieceId');
  if (!field || pieces.length === 0) return null;
  return (
    <label className="flex flex-col gap-1 font-medium">
      Piece, to show the place
      <Select
        field={field}
        options={pieces.map(({ id, name }) => [id, name])}
        value={String(form.values.pieceId ?? '')}
        attributes={{ id: 'photo-piece', name: 'pieceId' }}
        onChange={(pieceId) => form.setAll({ ...form.values, pieceId, mark: undefined })}
      />
    </label>
  );
}

function piecesFor(file: PourFile, projectId?: string | null): LinePiece[] {
  return lineOf(file).filter(({ project }) => project.id === (projectId ?? project.id));
}

export function PhotoForm({
  file,
  record,
  pieceId: given,
  onDone,
}: PhotoSubject & { onDone: () => void }): ReactNode {
  const pieceId = (record && pieceIdOf(record)) ?? given;
  const preset = { entryId: record && originalIdOf(record), ...(pieceId && { pieceId }) };
  const form = useEntryForm({ kind: photoKind, file, preset, onSaved: onDone });
  // The picture is on the device from here on, so a half-filled form keeps it through a reload.
  const take = useMutation({
    mutationFn: (taken: File) => shrink(taken).then(keepAttachment),
    onSuccess: (hash) => form.set('file', hash),
  });
  const pieces = piecesFor(file, record?.projectId);
  const piece = pieces.find(({ id }) => id === form.data.pieceId);
  const hash = form.values.file as string | undefined;

  return (
    <FormFrame form={{ ...form, isBusy: form.isBusy || take.isPending }} submitLabel="Save photo">
      <div className="flex flex-wrap gap-2 *:flex-auto">
        <FileButton
          icon={Camera}
          accept="image/*"
          capture="environment"
          onFile={take.mutate}
          className="min-h-16"
        >
          {hash ? 'Take it again' : 'Take a photo'}
        </FileButton>
        <FileButton icon={ImageUp} accept="image/*" onFile={take.mutate}>
          Choose a picture
        </FileButton>
      </div>
      {take.error && <Notice tone="fail">{take.error.message}</Notice>}
      {hash && (
        <Picture
          key={hash}
          pourId={file.id}
          hash={hash}
          alt="The photo to save"
          className="mx-auto max-h-72 rounded-lg"
        />
      )}
      <PiecePicker pieces={pieces} form={form} />
      {piece && <MarkPicker key={piece.id} piece={piece} form={form} />}
      <Fields form={form} names={['caption']} />
    </FormFrame>
  );
}
