import {
  type ChannelAssignment,
  cureChannelFields,
  fieldsOf,
  type OverlappingPour,
  type PreviewChannel,
} from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { SingleField } from '@/components/forms/single-field';
import { useShow } from '@/data/hooks/session';

const FIELDS = fieldsOf(z.object(cureChannelFields));

interface ChannelRowProps {
  channel: PreviewChannel;
  pours: OverlappingPour[];
  assignment: ChannelAssignment;
  onChange: (assignment: ChannelAssignment) => void;
}

/** One of the file's channels: what to call it, where it lay, and which pours it goes to. */
export function ChannelRow({ channel, pours, assignment, onChange }: ChannelRowProps): ReactNode {
  const show = useShow();
  const { pourIds } = assignment;
  const choose = (id: string, isChosen: boolean): void =>
    onChange({
      ...assignment,
      pourIds: isChosen ? [...pourIds, id] : pourIds.filter((each) => each !== id),
    });

  return (
    <fieldset className="flex min-w-0 flex-col gap-3 rounded-lg border p-3">
      <legend className="px-1 font-semibold">{channel.name}</legend>
      <p className="text-sm text-muted">
        {formatNumber(channel.count, 0)} readings, {show.instant(channel.first)} to{' '}
        {show.instant(channel.last)}
      </p>
      <div className="flex flex-wrap gap-x-6">
        {pours.map(({ id, name, bed, placedAt }) => (
          <label key={id} className="flex min-h-12 items-center gap-3">
            <input
              type="checkbox"
              className="size-7 shrink-0 accent-accent"
              checked={pourIds.includes(id)}
              onChange={(event) => choose(id, event.target.checked)}
            />
            <span>
              <span className="block font-medium">Pour {name}</span>
              <span className="block text-sm text-muted">
                {bed} · {show.instant(placedAt)}
              </span>
            </span>
          </label>
        ))}
      </div>
      {pourIds.length > 0 && (
        <div className="grid gap-4 sm:grid-cols-3">
          {FIELDS.map((field) => (
            <SingleField
              key={field.name}
              field={field}
              path={field.name}
              value={assignment[field.name as keyof ChannelAssignment]}
              onChange={(value) => onChange({ ...assignment, [field.name]: value || undefined })}
            />
          ))}
        </div>
      )}
    </fieldset>
  );
}
