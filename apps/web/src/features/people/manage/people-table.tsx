import { type ListedPerson, ROLE_NAMES, type Standing } from '@castbook/contracts';
import { dayOf, formatDay } from '@castbook/engine';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Badge, type Tone } from '@/ui/badge';
import { Button } from '@/ui/button';
import { type Column, Table } from '@/ui/table';

const STANDINGS: Record<Standing, { label: string; tone: Tone }> = {
  active: { label: 'Active', tone: 'pass' },
  invited: { label: 'Invited', tone: 'accent' },
  expired: { label: 'Expired', tone: 'incomplete' },
  ended: { label: 'Ended', tone: 'neutral' },
};

function Name({ name, login }: ListedPerson): ReactNode {
  return (
    <div className="py-1.5 wrap-anywhere">
      <p className="font-semibold">{name}</p>
      <p className="text-sm text-muted">{login}</p>
    </div>
  );
}

function RoleAndReach({ role, projects, expiresAt }: ListedPerson): ReactNode {
  const { timeZone } = useShow();
  const codes = projects.map((project) => project.name).join(', ') || 'No project';
  const until = expiresAt && `until ${formatDay(dayOf(expiresAt, timeZone))}`;
  return (
    <div className="py-1.5">
      <p>{ROLE_NAMES[role]}</p>
      <p className="text-sm text-muted">
        {[role === 'inspector' && codes, until].filter(Boolean).join(', ')}
      </p>
    </div>
  );
}

interface Props {
  label: string;
  people: ListedPerson[];
  onEdit?: (person: ListedPerson) => void;
}

export function PeopleTable({ label, people, onEdit }: Props): ReactNode {
  const columns: Column<ListedPerson>[] = [
    { title: 'Name', cell: (person) => <Name {...person} /> },
    { title: 'Role', cell: (person) => <RoleAndReach {...person} /> },
    {
      title: 'Access',
      minor: true,
      cell: ({ standing }) => (
        <Badge tone={STANDINGS[standing].tone}>{STANDINGS[standing].label}</Badge>
      ),
    },
    {
      title: 'Edit',
      untitled: true,
      cell: (person) =>
        onEdit && (
          <Button
            variant="quiet"
            icon={Pencil}
            aria-label={`Edit ${person.name}`}
            onClick={() => onEdit(person)}
          />
        ),
    },
  ];
  return <Table label={label} columns={columns} rows={people} keyOf={(person) => person.userId} />;
}
