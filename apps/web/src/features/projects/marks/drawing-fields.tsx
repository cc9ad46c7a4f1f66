import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import type { ShopDrawing } from '@castbook/contracts';
import { drawingName, SHOP_DRAWING } from '@castbook/records';
import { Paperclip, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

/** `saved` is the drawing of the mark that is being revised. */
export function DrawingFields({ form, saved }: { form: Form; saved?: ShopDrawing }): ReactNode {
  const fields = form.fields.find(({ name }) => name === SHOP_DRAWING)?.fields;
  const drawing = form.values[SHOP_DRAWING] as Partial<ShopDrawing> | undefined;
  const isSavedFile = saved !== undefined && drawing?.file === saved.file;
  // The old file and its revision go together, and the null stops a save until there is a new file.
  const attach = (): void => form.set(SHOP_DRAWING, { number: drawing?.number, file: null });

  const actions = (
    <>
      {(!drawing || isSavedFile) && (
        <Button icon={Paperclip} onClick={attach}>
          {drawing ? 'Replace the drawing' : 'Attach a drawing'}
        </Button>
      )}
      {drawing && (
        <Button variant="quiet" icon={Trash2} onClick={() => form.set(SHOP_DRAWING, undefined)}>
          Remove the drawing
        </Button>
      )}
    </>
  );
  return (
    <Card title="Shop drawing" actions={actions}>
      {isSavedFile && <p className="text-muted">Attached: {drawingName(saved)}.</p>}
      {drawing && (
        <Fields
          form={form}
          fields={fields}
          prefix={`${SHOP_DRAWING}.`}
          omit={isSavedFile ? ['file'] : []}
        />
      )}
    </Card>
  );
}
