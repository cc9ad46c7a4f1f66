import { EntryButton } from '@/components/forms/entry-form';
import { WorkingButton } from '@/components/judgements/judgement';
import type { LabRecords } from '@/data/hooks/lab-records';
import { useShow } from '@/data/hooks/session';
import { RevisionsButton } from '@/features/definitions/revise-button';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import {
  isWaiting,
  type LabKind,
  originalIdOf,
  type PlantRecord,
  subjectOf,
} from '@castbook/records';
import { CloudUpload, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';

const AT_A_TIME = 10;

interface RecordedWorkProps<Data> {
  title: string;
  kind: LabKind;
  listed: LabRecords<Data>;
  outcomeOf: (record: PlantRecord<Data>) => ReactNode;
  /** The fields that its correction does not ask for. */
  omitFrom?: (record: PlantRecord<Data>) => string[];
}

/** The latest checks or tasks, each with its history and a way to correct it. */
export function RecordedWork<Data>(props: RecordedWorkProps<Data>): ReactNode {
  const { title, kind, listed, outcomeOf, omitFrom } = props;
  const show = useShow();
  const [shown, setShown] = useState(AT_A_TIME);
  if (listed.records.length === 0) return null;
  return (
    <Card title={title}>
      <ul className="divide-y">
        {listed.records.slice(0, shown).map((record) => {
          const name = listed.definitions.withId(subjectOf(kind, record))?.name ?? kind.title;
          const { judgement } = record.body;
          return (
            <li key={record.id} className="flex flex-wrap items-center gap-x-2 py-2">
              <span className="min-w-0 flex-1 basis-48">
                <span className="block font-semibold">{name}</span>
                <span className="block text-sm text-muted">
                  {show.instant(record.measuredAt)} · {record.author.name}
                </span>
              </span>
              {outcomeOf(record)}
              {judgement && <WorkingButton judgement={judgement} of={name} />}
              {isWaiting(record) ? (
                <Badge icon={CloudUpload}>Not sent yet</Badge>
              ) : (
                <>
                  <EntryButton
                    kind={kind}
                    corrects={record}
                    omit={[kind.lab.subject, ...(omitFrom?.(record) ?? [])]}
                    askTime
                    variant="quiet"
                    icon={Pencil}
                    label="Correct"
                    title={`Correct: ${name}`}
                  />
                  <RevisionsButton kind={kind} definition={{ id: originalIdOf(record), name }} />
                </>
              )}
            </li>
          );
        })}
      </ul>
      {listed.records.length > shown && (
        <Button className="self-start" onClick={() => setShown(shown + AT_A_TIME)}>
          Show earlier ones
        </Button>
      )}
    </Card>
  );
}
