import { firstAdministratorSchema, group } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { Button } from '@/ui/button';
import { FrontDoor } from '../front-door';
import { browserZone, plantFormSchema } from '../plant-form';
import { setUpToken } from '../set-up-token';
import { startAfresh } from '../start-afresh';

function setUpFormSchema(): z.ZodMiniType {
  return z.strictObject({
    plant: group('Your plant', plantFormSchema(browserZone()).shape),
    administrator: group('You, its administrator', firstAdministratorSchema.shape),
  });
}

export function SetUpForm({ token, onBack }: { token: string; onBack: () => void }): ReactNode {
  const [schema] = useState(setUpFormSchema);
  const form = useForm({
    schema,
    initial: { plant: { timeZone: browserZone(), units: 'us' } },
    async onSubmit(setUp) {
      await send('POST', '/set-up', { token, ...setUp });
      setUpToken.drop();
      startAfresh();
      return false;
    },
  });
  return (
    <FrontDoor title="Set up my plant">
      <FormFrame
        form={form}
        submitLabel="Set it up"
        actions={<Button onClick={onBack}>Back</Button>}
      />
    </FrontDoor>
  );
}
