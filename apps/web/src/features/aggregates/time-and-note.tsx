import { Fields } from '@/components/forms/fields';
import { REASON_FIELD, TIME_FIELD } from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { Folded } from '@/ui/folded';
import type { ReactNode } from 'react';

const SELDOM_NEEDED = [TIME_FIELD, 'note'];

/** The foot of a test's form. A correction also asks for its reason. */
export function TimeAndNote({ form }: { form: Form }): ReactNode {
  return (
    <>
      <Fields form={form} names={[REASON_FIELD]} />
      <Folded title="Time and note" startsOpen={SELDOM_NEEDED.some((name) => name in form.data)}>
        <Fields form={form} names={SELDOM_NEEDED} />
      </Folded>
    </>
  );
}
