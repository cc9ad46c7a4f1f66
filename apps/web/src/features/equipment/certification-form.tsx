import type { StaffMember } from '@castbook/contracts';
import { certificationKind } from '@castbook/records';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EntryForm } from '@/components/forms/entry-form';
import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { DialogButton } from '@/ui/dialog';
import { Loaded } from '@/ui/states';

function CertificationForm({
  staff,
  onSaved,
}: {
  staff: StaffMember[];
  onSaved: () => void;
}): ReactNode {
  const [userId, setUserId] = useState('');
  const person = staff.find(({ id }) => id === userId)?.name;
  return (
    <>
      <div className="flex flex-col gap-1">
        <label htmlFor="certified-person" className="font-medium">
          Person
        </label>
        <select
          id="certified-person"
          className="control"
          value={userId}
          onChange={({ target }) => setUserId(target.value)}
        >
          <option value="">Choose…</option>
          {staff.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </div>
      {person && (
        <EntryForm
          key={userId}
          kind={certificationKind}
          preset={{ userId, person }}
          onSaved={onSaved}
        />
      )}
    </>
  );
}

export function AddCertificationButton(): ReactNode {
  const staff = useApi('/people/staff');
  if (!useMay(certificationKind.permission)) return null;
  return (
    <DialogButton variant="primary" icon={Plus} label="Add certification">
      {(close) => (
        <Loaded query={staff}>
          {(people) => <CertificationForm staff={people} onSaved={close} />}
        </Loaded>
      )}
    </DialogButton>
  );
}
