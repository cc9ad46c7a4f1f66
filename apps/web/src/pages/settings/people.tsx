import { SettingsScreen } from '@/components/settings/settings-screen';
import { useActor, useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { AddPerson } from '@/features/people/manage/add-person';
import { EditPerson } from '@/features/people/manage/edit-person';
import { PeopleTable } from '@/features/people/manage/people-table';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { Card } from '@/ui/card';
import { Dialog, DialogButton } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import type { ListedPerson } from '@castbook/contracts';
import { ShieldCheck, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';

const GROUPS: Record<string, (person: ListedPerson) => boolean> = {
  Staff: ({ role, retired }) => !retired && role !== 'inspector',
  Inspectors: ({ role, retired }) => !retired && role === 'inspector',
  'No longer have access': ({ retired }) => retired === true,
};

function AddButtons(): ReactNode {
  return (
    <>
      <DialogButton icon={ShieldCheck} label="Invite an inspector">
        {() => <AddPerson asInspector />}
      </DialogButton>
      <DialogButton variant="primary" icon={UserPlus} label="Add a person">
        {() => <AddPerson />}
      </DialogButton>
    </>
  );
}

export default function PeoplePage(): ReactNode {
  const { isSample } = useActor().plant;
  const mayChange = useMay('administer') && !isSample;
  const query = useApi('/people');
  const [edited, setEdited] = useState<ListedPerson>();
  const close = (): void => setEdited(undefined);

  return (
    <SettingsScreen
      title="People"
      about="Every change stays on record."
      actions={
        <>
          {query.data && <ExportButton list="people" />}
          {mayChange && <AddButtons />}
        </>
      }
    >
      {isSample && <Notice>The sample’s people cannot be changed.</Notice>}
      <Loaded query={query}>
        {(people) =>
          Object.entries(GROUPS)
            .filter(([, belongs]) => people.some(belongs))
            .map(([title, belongs]) => (
              <Card key={title} title={title}>
                <PeopleTable
                  label={title}
                  people={people.filter(belongs)}
                  onEdit={mayChange ? setEdited : undefined}
                />
              </Card>
            ))
        }
      </Loaded>
      {edited && (
        <Dialog title={edited.name} onClose={close}>
          <EditPerson person={edited} close={close} />
        </Dialog>
      )}
    </SettingsScreen>
  );
}
