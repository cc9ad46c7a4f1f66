import { useMay } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { DialogButton } from '@/ui/dialog';
import { FileButton } from '@/ui/file-button';
import { IMPORT_NAMES, IMPORT_PERMISSIONS } from '@castbook/contracts';
import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ChosenSheet, type ImportTarget } from './chosen-sheet';
import { FormatLinks } from './format-links';
import { IMPORT_WORDS } from './words';

function ImportSteps(props: ImportTarget & { onClose: () => void }): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; key: string }>();
  return (
    <>
      <p className="text-muted">{IMPORT_WORDS[props.name].about}</p>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <FileButton
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
          variant={chosen ? 'plain' : 'primary'}
          icon={Upload}
          onFile={(file) => setChosen({ file, key: newId() })}
        >
          {chosen ? 'Choose another file' : 'Choose a file'}
        </FileButton>
        {chosen ? (
          <b className="min-w-0 break-all">{chosen.file.name}</b>
        ) : (
          <span className="flex flex-wrap items-center gap-x-2">
            or start from the template, and delete its example rows:{' '}
            <FormatLinks of="Template" path={`/imports/${props.name}/template`} />
          </span>
        )}
      </div>
      {chosen && <ChosenSheet key={chosen.key} file={chosen.file} {...props} />}
    </>
  );
}

export function ImportButton(target: ImportTarget): ReactNode {
  const title = `Import ${IMPORT_NAMES[target.name].toLowerCase()}`;
  if (!useMay(IMPORT_PERMISSIONS[target.name])) return null;
  return (
    <DialogButton wide icon={Upload} label="Import" aria-label={title} title={title}>
      {(close) => <ImportSteps {...target} onClose={close} />}
    </DialogButton>
  );
}
