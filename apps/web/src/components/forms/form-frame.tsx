import { Flags } from '@/components/records/flags';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Fields } from './fields';
import { SaveBar } from './save-bar';
import type { Form } from './use-form';

interface FormFrameProps {
  form: Form;
  submitLabel?: string;
  /** One of several forms on a screen: its button stands out only once it has this field. */
  leadField?: string;
  /** Other buttons, beside the one that submits. */
  actions?: ReactNode;
  /** Every field, if left out. */
  children?: ReactNode;
}

/** A form with its submit button. An error whose field is not on the screen is shown above it. */
export function FormFrame({
  form,
  submitLabel = 'Save',
  leadField,
  actions,
  children,
}: FormFrameProps): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  const [shownPaths, setShownPaths] = useState<(string | undefined)[]>([]);
  const { errors, savedAsOf } = form;
  const show = useShow();

  useEffect(() => {
    const shown = element.current?.querySelectorAll<HTMLElement>('[data-field]') ?? [];
    setShownPaths(Array.from(shown, (each) => each.dataset.field));
  }, [errors]);

  const submit = async (): Promise<void> => {
    await form.submit();
    requestAnimationFrame(() =>
      element.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus(),
    );
  };

  const titled = ([path, message]: [string, string]): string => {
    const title = form.fields.find((field) => field.name === path.split('.')[0])?.title;
    return title ? `${title}: ${message}` : message;
  };
  const isIdle = leadField !== undefined && form.data[leadField] === undefined;
  const strays = Object.entries(errors).filter(([path]) => !shownPaths.includes(path));

  return (
    <form
      ref={element}
      noValidate
      // A field is scrolled clear of the bar at the foot.
      className="isolate flex flex-col gap-4 [&_:is(input,select,textarea)]:scroll-mb-36"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      {children ?? <Fields form={form} />}
      <Flags flags={form.flags} />
      <SaveBar
        notice={strays.length > 0 && <Notice tone="fail">{strays.map(titled).join(' ')}</Notice>}
      >
        {savedAsOf && (
          // A dialog hides the screen's own notice of the time.
          <p className="mr-auto hidden font-semibold text-incomplete in-[dialog]:block">
            As of {show.instant(savedAsOf)}
          </p>
        )}
        {actions}
        <Button
          type="submit"
          variant={isIdle ? 'plain' : 'primary'}
          className="min-w-36"
          disabled={form.isBusy}
        >
          {submitLabel}
        </Button>
      </SaveBar>
    </form>
  );
}
