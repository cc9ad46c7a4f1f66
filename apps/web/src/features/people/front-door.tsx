import type { ReactNode } from 'react';
import { usePathname } from '@/lib/address';
import { Card } from '@/ui/card';
import { HelpLink } from '@/ui/help-link';

/** The frame of the screens that come before a sign-in. */
export function FrontDoor({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const isWelcome = usePathname() === '/welcome/';
  return (
    <main className="mx-auto flex min-h-dvh max-w-lg flex-col justify-center gap-6 p-4">
      <h1 className="flex items-center gap-3 text-3xl font-bold tracking-tight">
        <img src="/icon.svg" alt="" className="size-12" /> Castbook
      </h1>
      <Card title={title}>{children}</Card>
      <HelpLink screen={isWelcome ? undefined : 'sign-in'} />
    </main>
  );
}
