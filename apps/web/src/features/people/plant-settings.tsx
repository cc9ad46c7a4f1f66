import { useQueryClient } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { plantFormSchema } from './plant-form';
import { startAfresh } from './start-afresh';

export function ThisPlant(): ReactNode {
  const { name, timeZone, units } = useActor().plant;
  const queries = useQueryClient();
  const [isSaved, setSaved] = useState(false);
  const form = useForm({
    schema: useMemo(() => plantFormSchema(timeZone), [timeZone]),
    initial: { name, timeZone, units },
    async onSubmit(settings) {
      setSaved(false);
      await send('PUT', '/plant', settings);
      await queries.invalidateQueries();
      setSaved(true);
    },
  });
  return (
    <Card title="This plant">
      <p className="text-muted">
        Times are shown in this zone on every device. Each person may choose other units for
        themselves. No past record changes.
      </p>
      <FormFrame form={form} />
      {isSaved && <Notice tone="pass">Saved.</Notice>}
    </Card>
  );
}

function NewPlantForm(): ReactNode {
  const { timeZone, units } = useActor().plant;
  const form = useForm({
    schema: useMemo(() => plantFormSchema(timeZone), [timeZone]),
    initial: { timeZone, units },
    async onSubmit(settings) {
      const plant = await send('POST', '/plants', settings);
      await send('PUT', '/account/plant', { plantId: plant.id });
      startAfresh();
    },
  });
  return <FormFrame form={form} submitLabel="Set it up" />;
}

export function AnotherPlant(): ReactNode {
  return (
    <Card title="Another plant">
      <p className="text-muted">
        Each plant on this server has its own records and people. You become the new one’s
        administrator, and switch between plants from your name at the top.
      </p>
      <DialogButton icon={Plus} label="Set up another plant" className="self-start">
        {() => <NewPlantForm />}
      </DialogButton>
    </Card>
  );
}
