import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { Notice } from '@/ui/states';
import { type DeliveryDetails, deliveryDetailsSchema, text } from '@castbook/contracts';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import * as z from 'zod/mini';

interface Stop {
  projectId: string;
  project: string;
  destination?: string;
}

interface TicketFormProps<More> {
  stops: Stop[];
  initial?: Pick<DeliveryDetails, 'ticket' | 'carrier'>;
  /** The fields that come after the ticket's own. */
  more: Record<keyof More, z.ZodMiniType>;
  submitLabel: string;
  onSubmit: (details: DeliveryDetails & More) => Promise<void>;
}

/** What is written on a delivery's ticket, with a destination for each project. */
export function TicketForm<More>(props: TicketFormProps<More>): ReactNode {
  const { stops, initial, more, submitLabel, onSubmit } = props;
  const [schema] = useState(() => {
    const { ticket, carrier } = deliveryDetailsSchema.shape;
    const destinations = stops.map(({ projectId, project }) => [
      projectId,
      z.optional(text(stops.length > 1 ? `Destination for ${project}` : 'Destination')),
    ]);
    return z.strictObject({ ticket, carrier, ...Object.fromEntries(destinations), ...more });
  });
  const detailsOf = (data: Values): Values => ({
    ...Object.fromEntries(
      ['ticket', 'carrier', ...Object.keys(more)].map((name) => [name, data[name]]),
    ),
    stops: stops.flatMap(({ projectId }) =>
      data[projectId] ? { projectId, destination: data[projectId] } : [],
    ),
  });
  const form = useForm({
    schema,
    initial: {
      ...initial,
      ...Object.fromEntries(stops.map((stop) => [stop.projectId, stop.destination])),
    },
    onSubmit: (data) => onSubmit(detailsOf(data) as DeliveryDetails & More),
  });

  // The dialog around it opens after this effect, and takes the focus as it does.
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    requestAnimationFrame(() => frame.current?.querySelector('input')?.focus());
  }, []);

  return (
    <div ref={frame} className="flex flex-col gap-4">
      {stops.length > 1 && (
        <Notice>
          Every project’s inspector can read the ticket and the carrier, so name no project there.
        </Notice>
      )}
      <FormFrame form={form} submitLabel={submitLabel} />
    </div>
  );
}
