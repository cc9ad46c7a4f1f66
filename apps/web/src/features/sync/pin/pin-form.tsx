import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useKeypad } from '@/components/keypad/use-keypad';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';

interface PinFormProps {
  label: string;
  submitLabel: string;
  onSubmit: (pin: string) => Promise<void>;
}

export function PinForm({ label, submitLabel, onSubmit }: PinFormProps): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [pin, setPin] = useState('');
  const keypad = useKeypad('pin');
  const submit = useMutation({ mutationFn: onSubmit, onSettled: () => setPin(''), gcTime: 0 });
  useEffect(() => {
    // After the dialog has opened, which takes the focus for itself.
    const frame = requestAnimationFrame(() => input.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, []);

  return (
    <form
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (pin !== '' && !submit.isPending) submit.mutate(pin);
      }}
    >
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className="flex gap-2">
        <input
          id={id}
          ref={input}
          // Not a password field, which a shared tablet's browser would offer to remember.
          className="control text-2xl tracking-widest [-webkit-text-security:disc]"
          inputMode="numeric"
          {...keypad}
          autoComplete="off"
          value={pin}
          onChange={(event) => setPin(event.target.value)}
        />
        <Button type="submit" variant="primary" className="shrink-0" disabled={submit.isPending}>
          {submitLabel}
        </Button>
      </div>
      {submit.error && <Notice tone="fail">{submit.error.message}</Notice>}
    </form>
  );
}
