import { SETTINGS_PAGES } from '@/components/settings/settings-pages';
import { useActor } from '@/data/hooks/session';
import { BackupWarning } from '@/features/backups/backup-warning';
import { ButtonLink } from '@/ui/button';
import { Link } from '@/ui/link';
import { Screen } from '@/ui/screen';
import { may } from '@castbook/contracts';
import type { ReactNode } from 'react';

export default function SettingsPage(): ReactNode {
  const { role } = useActor();
  return (
    <Screen title="Plant">
      {may(role, 'administer') && (
        <BackupWarning action={<ButtonLink href="/settings/backups/">See backups</ButtonLink>} />
      )}
      {Object.entries(SETTINGS_PAGES).map(([heading, pages]) => (
        <section key={heading} className="flex flex-col gap-2">
          <h2 className="eyebrow">{heading}</h2>
          <div className="grid gap-2 sm:grid-cols-2 xl:grid-cols-3">
            {pages
              .filter(({ permission = 'read-plant' }) => may(role, permission))
              .map(({ path, title, about }) => (
                <Link
                  key={path}
                  href={path.startsWith('/') ? `${path}/` : `/settings/${path}/`}
                  className="rounded-xl border bg-card p-4 hover:border-accent"
                >
                  <span className="block text-lg font-semibold">{title}</span>
                  <span className="text-muted">{about}</span>
                </Link>
              ))}
          </div>
        </section>
      ))}
    </Screen>
  );
}
