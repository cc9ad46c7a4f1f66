import { previewLabRecord } from '@/data/hooks/lab-records';
import { previewRecord } from '@/data/hooks/preview';
import { previewFlags } from '@/data/hooks/preview-flags';
import { useActor } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { asTyped, type Entry, instant, Problem, text } from '@castbook/contracts';
import {
  isLabKind,
  type PlantRecord,
  type PourFile,
  type Receipt,
  type RecordKind,
} from '@castbook/records';
import { useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { useDraft } from './use-draft';
import { type Form, useForm } from './use-form';
import { useSave } from './use-save';
import type { Values } from './values';
import { useWorkTime } from './work-time';

/** Fields that a form asks beside a kind's own. They go in the entry's envelope. */
export const TIME_FIELD = 'measuredAt';
export const REASON_FIELD = 'correctionReason';

const timeField = z.optional(instant('Time', { help: 'Left empty, it is now.' }));
const earlierTimeField = z.optional(
  instant('Time', { help: 'Left empty, it is the earlier time that you chose.' }),
);
const reasonField = text('Reason for the change', { long: true });

const SAVED_BEFORE =
  'An earlier try at this form was saved, with other values. Correct that entry, or save again to add this one too.';

export interface EntryFormOptions {
  kind: RecordKind;
  /** For a record of a pour. It lets the form judge as the user types. */
  file?: PourFile;
  preset?: Values;
  initial?: Values;
  /** The record, or the definition's current revision, that this one corrects. */
  corrects?: Pick<PlantRecord, 'id'> & { body: { data: unknown }; measuredAt?: string };
  /** What `initial` was copied from, so that the copy has a draft of its own. */
  copyOfId?: string;
  askTime?: boolean;
  /** Names the draft of a form whose `preset` changes while it is filled in. */
  draft?: string;
  onSaved?: (receipt: Receipt) => void;
}

export interface EntryFormState extends Form {
  /** The entry as it would be recorded, once it can be. */
  preview?: PlantRecord;
}

function isTimedWork(kind: RecordKind): boolean {
  return kind.scope === 'pour' && kind.permission === 'measure' && !kind.timeless;
}

/** A form that writes one entry. It survives a reload, and sending it twice records it once. */
export function useEntryForm(options: EntryFormOptions): EntryFormState {
  const { kind, file, preset, corrects, onSaved } = options;
  const workTime = useWorkTime();
  const backdatedTo = !corrects && isTimedWork(kind) ? workTime : undefined;
  const isBackdated = backdatedTo !== undefined;
  const askTime = options.askTime === true || isBackdated;
  const actor = useActor();
  const save = useSave();
  const basisId = corrects?.id ?? options.copyOfId;
  const draft = options.draft ?? [kind.name, file?.id, basisId, JSON.stringify(preset)].join(' ');
  // If the tab dies between the save and the clearing of the form, saving again is a repeat.
  const [triedId, setTriedId] = useDraft<string>(`id ${draft}`);
  const [freshId, setFreshId] = useState(newId);
  const id = triedId ?? freshId;
  const renewId = (): void => {
    setTriedId(undefined);
    setFreshId(newId());
  };

  const isCorrection = corrects !== undefined;
  const schema = useMemo(
    () =>
      z.safeExtend(kind.schema as z.ZodMiniObject, {
        ...(askTime && { [TIME_FIELD]: isBackdated ? earlierTimeField : timeField }),
        ...(isCorrection && { [REASON_FIELD]: reasonField }),
      }),
    [kind, askTime, isBackdated, isCorrection],
  );

  const entryOf = ({ [TIME_FIELD]: at, [REASON_FIELD]: reason, ...data }: Values): Entry => ({
    id,
    kind: kind.name,
    pourId: file?.id,
    measuredAt: (at as string | undefined) ?? backdatedTo,
    corrects: corrects && { recordId: corrects.id, reason: String(reason ?? '') },
    data,
  });

  const before = corrects && {
    ...asTyped(corrects.body.data as object),
    ...(askTime && { [TIME_FIELD]: corrects.measuredAt }),
  };
  const form = useForm({
    schema,
    // A form that asks for a time goes on asking, since its entries may each have their own.
    preset: isBackdated && !options.askTime ? { ...preset, [TIME_FIELD]: backdatedTo } : preset,
    initial: before ?? options.initial,
    draft,
    async onSubmit(data) {
      setTriedId(id);
      const receipt = await save(entryOf(data)).catch((error: unknown) => {
        if (!(error instanceof Problem) || error.field !== 'id') throw error;
        renewId();
        throw new Problem('conflict', SAVED_BEFORE);
      });
      if (!receipt) return false;
      renewId();
      onSaved?.(receipt);
    },
  });

  const judges = kind.scope === 'pour' && kind.judge !== undefined;
  const entry = entryOf(form.data);
  const inLab = isLabKind(kind) ? previewLabRecord(entry, actor) : undefined;
  const preview = file && judges ? previewRecord(file, entry, actor) : inLab;
  const flags = preview ? preview.body.flags : file && previewFlags(file, entry, actor);
  const savedAsOf = entry.measuredAt === backdatedTo ? backdatedTo : undefined;
  const data = savedAsOf ? { ...form.data, [TIME_FIELD]: savedAsOf } : form.data;
  return { ...form, data, flags, preview, savedAsOf };
}
