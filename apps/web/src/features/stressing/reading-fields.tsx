import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { useShow } from '@/data/hooks/session';
import { useLatest } from '@/lib/use-latest';
import { Button } from '@/ui/button';
import { inUnit, unitFor, UNITS } from '@castbook/engine';
import { Crosshair } from 'lucide-react';
import { memo, type ReactNode, type RefObject, useDeferredValue } from 'react';

interface ReadingProps {
  form: Form;
  /** The targets. There is no pressure without the jack's curve. */
  jackForce?: number;
  pressure?: number;
  mayBeForceOnly: boolean;
}

interface GaugeAndTapeProps extends ReadingProps {
  /** Changes go to this, so that a form that is a frame behind cannot undo a key. */
  latest: RefObject<Form>;
}

const GaugeAndTape = memo(function GaugeAndTape(props: GaugeAndTapeProps): ReactNode {
  const { latest, jackForce, pressure, mayBeForceOnly } = props;
  const form: Form = { ...props.form, set: (path, value) => latest.current.set(path, value) };
  const { units } = useShow();
  const readsPressure = form.values.gaugePressure
    ? true
    : pressure !== undefined && !form.values.force;
  const gaugeField = readsPressure ? 'gaugePressure' : 'force';
  const target = readsPressure ? pressure : jackForce;
  const onTarget = (): void => {
    const unit = unitFor(readsPressure ? 'psi' : 'kip', units);
    form.set(gaugeField, inUnit(target ?? 0, unit).value.toFixed(UNITS[unit].decimals));
  };

  // The record can do without either, but a verdict cannot.
  const fields = form.fields.map((field) => ({ ...field, optional: false }));
  const isForceOnly = Boolean(form.values.forceOnly) && !form.values.elongation;
  const switchSampling = (): void => {
    const { values, setAll } = latest.current;
    setAll({ ...values, elongation: '', forceOnly: !isForceOnly });
  };

  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(19rem,100%),1fr))] items-end gap-x-4 gap-y-2">
      <div className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-2">
        <Fields form={form} fields={fields} names={[gaugeField]} />
        <Button icon={Crosshair} disabled={target === undefined} onClick={onTarget}>
          On target
        </Button>
      </div>
      <div className="flex items-end gap-2 *:first:min-w-0 *:first:flex-1">
        <Fields form={form} fields={fields} names={['elongation']} />
        {(mayBeForceOnly || isForceOnly) && (
          <Button
            aria-pressed={isForceOnly}
            className="whitespace-nowrap aria-pressed:border-accent aria-pressed:bg-accent-wash"
            onClick={switchSampling}
          >
            Not sampled
          </Button>
        )}
      </div>
    </div>
  );
});

/** After a tape key, they follow a frame behind, so that the verdict is drawn first. Typing never waits. */
export function ReadingFields({
  form,
  isAfterTapeKey,
  ...rest
}: ReadingProps & { isAfterTapeKey: boolean }): ReactNode {
  const latest = useLatest(form);
  const earlier = useDeferredValue(form);
  const mayWait = isAfterTapeKey && Object.keys(form.errors).length === 0;
  return <GaugeAndTape form={mayWait ? earlier : form} latest={latest} {...rest} />;
}
