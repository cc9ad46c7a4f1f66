import { type QueryClient, useQuery, useQueryClient } from '@tanstack/react-query';
import { UserRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { beginSwitch, rememberedActor } from '@/data/api/who';
import type { KnownPerson } from '@/data/offline/storage';
import { Button } from '@/ui/button';
import { PinForm } from './pin-form';
import { peopleWithPins, switchByPin } from './pins';

export function usePeopleWithPins(): KnownPerson[] {
  return useQuery({ queryKey: ['outbox', 'people'], queryFn: peopleWithPins }).data ?? [];
}

/** Drops all that was read for the last person, without waiting for the server. */
function showNewPerson(queries: QueryClient): void {
  void queries.resetQueries();
  queries.setQueryData(['session'], rememberedActor());
}

/** Signs out with no server, which is told as soon as it is in reach. */
export function lockTablet(queries: QueryClient): void {
  beginSwitch({ actor: null });
  showNewPerson(queries);
}

interface AskForPinProps {
  people: KnownPerson[];
  submitLabel: string;
  onPin: (personId: string, pin: string) => Promise<void>;
}

export function AskForPin({ people, submitLabel, onPin }: AskForPinProps): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const chosen = people.find(({ id }) => id === chosenId);
  const hasPlants = new Set(people.map(({ actor }) => actor.plant.id)).size > 1;
  return (
    <>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        {people.map(({ id, actor }) => (
          <Button
            key={id}
            icon={UserRound}
            aria-pressed={id === chosenId}
            className="min-h-16 text-lg aria-pressed:border-accent aria-pressed:bg-accent-wash"
            onClick={() => setChosenId(id)}
          >
            {hasPlants ? `${actor.name}, ${actor.plant.name}` : actor.name}
          </Button>
        ))}
      </div>
      {chosen && (
        <PinForm
          key={chosen.id}
          label={`PIN of ${chosen.actor.name}`}
          submitLabel={submitLabel}
          onSubmit={(pin) => onPin(chosen.id, pin)}
        />
      )}
    </>
  );
}

export function ChoosePerson({ people }: { people: KnownPerson[] }): ReactNode {
  const queries = useQueryClient();
  const handOver = async (personId: string, pin: string): Promise<void> => {
    await switchByPin(personId, pin);
    showNewPerson(queries);
  };
  return <AskForPin people={people} submitLabel="Switch" onPin={handOver} />;
}
