import { useMay } from '@/data/hooks/session';
import { FormatLinks } from '@/features/spreadsheets/format-links';
import { newId } from '@/lib/new-id';
import { Card } from '@/ui/card';
import { FileButton } from '@/ui/file-button';
import { Notice } from '@/ui/states';
import { MODEL_LIMIT } from '@castbook/contracts';
import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ChosenModel } from './chosen-model';

function ModelImport({ projectId }: { projectId: string }): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; key: string }>();
  const isTooLarge = (chosen?.file.size ?? 0) > MODEL_LIMIT.bytes;
  return (
    <>
      <Card title="Import a model">
        <p className="text-muted">
          An IFC model gives this project its marks and pieces. When the model is revised, import it
          again. You see what will change before anything is saved.
        </p>
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <FileButton
            accept=".ifc,.ifczip"
            variant={chosen ? 'plain' : 'primary'}
            icon={Upload}
            onFile={(file) => setChosen({ file, key: newId() })}
          >
            {chosen ? 'Choose another model' : 'Choose a model'}
          </FileButton>
          {chosen && <b className="min-w-0 break-all">{chosen.file.name}</b>}
        </div>
      </Card>
      {isTooLarge && (
        <Notice tone="fail">
          This model is larger than {MODEL_LIMIT.bytes / 1024 / 1024} MB. {MODEL_LIMIT.advice}
        </Notice>
      )}
      {chosen && !isTooLarge && (
        <ChosenModel key={chosen.key} projectId={projectId} file={chosen.file} />
      )}
    </>
  );
}

export function ModelTab({ projectId }: { projectId: string }): ReactNode {
  return (
    <>
      {useMay('set-up') ? (
        <ModelImport projectId={projectId} />
      ) : (
        <Notice>An engineer or an administrator can import this project's model here.</Notice>
      )}
      <Card title="Status by GUID">
        <p className="text-muted">
          This list gives the status and the conclusion of each piece that came from a model. A
          modeling program can read it to color the model.
        </p>
        <FormatLinks of="Status by GUID" path={`/projects/${projectId}/model-status`} />
      </Card>
    </>
  );
}
