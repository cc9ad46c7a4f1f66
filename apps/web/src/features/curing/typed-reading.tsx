import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { TIME_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import type { Values } from '@/components/forms/values';
import { previewEntry } from '@/data/hooks/preview';
import { useActor } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { repeatsExcursion } from '@castbook/engine';
import {
  cureChannelsOf,
  cureReadingKind,
  cureVerdictOf,
  excursionsInWords,
  judgesEnclosure,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { awaitsInitialSet } from './cure-needs';

const FIRST_CHANNEL = { channel: 'Concrete', placement: 'concrete' };
const PREVIEW_ID = '00000000-0000-4000-8000-000000000000';

/** Says at once if the reading, as typed so far, would take the cure outside a limit. */
function Forewarning({ file, typed }: { file: PourFile; typed: Values }): ReactNode {
  const { [TIME_FIELD]: at, ...data } = typed;
  const entry = { id: PREVIEW_ID, kind: cureReadingKind.name, measuredAt: at as string, data };
  const after = previewEntry(file, entry, useActor())?.file;
  const verdict = after && cureVerdictOf(after);
  if (!verdict) return null;

  const known = cureVerdictOf(file)?.body.data.excursions ?? [];
  const fresh = verdict.body.data.excursions.filter(
    (excursion) => !known.some((old) => repeatsExcursion(excursion, old)),
  );
  if (fresh.length > 0)
    return <Notice tone="fail">Outside a limit: {excursionsInWords(fresh)}.</Notice>;
  const isEnclosure = data.placement === 'air' && judgesEnclosure(file);
  if (data.placement !== 'concrete' && !isEnclosure)
    return <Notice>This reading is kept, and not judged.</Notice>;
  if (known.length > 0) return null;
  if (!isEnclosure && awaitsInitialSet(file, verdict.body.judgement)) {
    return (
      <Notice tone="incomplete">
        Not judged against the limit before initial set, as that time is not known.
      </Notice>
    );
  }
  return <Notice tone="pass">No limit is broken.</Notice>;
}

export function TypedReading({ file }: { file: PourFile }): ReactNode {
  // Under a new name, one reading by hand would be a channel of its own that is nearly all gap.
  const typed = file.current(cureReadingKind).map(({ body }) => body.data);
  const places = cureChannelsOf(file).map(({ name, placement }) => {
    const sensorId = typed.findLast(({ channel }) => channel === name)?.sensorId;
    return { channel: name, placement, sensorId };
  });
  const initial =
    places.find(({ channel }) => channel === typed.at(-1)?.channel) ??
    places.find(({ placement }) => placement === 'concrete') ??
    FIRST_CHANNEL;
  const form = useEntryForm({ kind: cureReadingKind, file, askTime: true, initial });

  return (
    <Card title="Type a reading">
      <FormFrame form={form} submitLabel="Save reading" leadField="temperature">
        {places.length > 1 && (
          <div role="group" aria-label="Channels read before" className="flex flex-wrap gap-2">
            {places.map((place) => (
              <Button
                key={`${place.placement} ${place.channel}`}
                aria-pressed={form.values.channel === place.channel}
                className="aria-pressed:border-accent aria-pressed:bg-accent-wash aria-pressed:underline"
                onClick={() => form.setAll({ ...form.values, ...place })}
              >
                {place.channel}
              </Button>
            ))}
          </div>
        )}
        <Fields
          form={form}
          names={['temperature', TIME_FIELD, 'channel', 'placement', 'sensorId']}
        />
        <Forewarning file={file} typed={form.data} />
      </FormFrame>
    </Card>
  );
}
