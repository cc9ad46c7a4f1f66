import { createContext, use, useCallback, useState, type ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';

interface Question {
  title: string;
  body: ReactNode;
  yes: string;
  no?: string;
}

type Confirm = (question: Question) => Promise<boolean>;

const ConfirmContext = createContext<Confirm>(() => Promise.resolve(false));

export function useConfirm(): Confirm {
  return use(ConfirmContext);
}

export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const [asked, setAsked] = useState<Question & { resolve: (isYes: boolean) => void }>();
  const confirm = useCallback<Confirm>(
    (question) => new Promise((resolve) => setAsked({ ...question, resolve })),
    [],
  );
  const answer = (isYes: boolean): void => {
    asked?.resolve(isYes);
    setAsked(undefined);
  };

  return (
    <ConfirmContext value={confirm}>
      {children}
      {asked && (
        <Dialog title={asked.title} onClose={() => answer(false)}>
          <div className="text-lg">{asked.body}</div>
          <div className="flex flex-wrap justify-end gap-2">
            <Button onClick={() => answer(true)}>{asked.yes}</Button>
            <Button variant="primary" onClick={() => answer(false)}>
              {asked.no ?? 'Go back'}
            </Button>
          </div>
        </Dialog>
      )}
    </ConfirmContext>
  );
}
