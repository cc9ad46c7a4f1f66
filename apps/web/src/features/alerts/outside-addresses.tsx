import type { Form } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Loaded, Notice } from '@/ui/states';
import {
  type Field,
  mailSettingsSchema,
  type OutsideAddresses,
  unusedMailFields,
  webhookSchema,
} from '@castbook/contracts';
import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PausedNotice, RemoveButton, SettingButton, ShownOnce } from './setting-buttons';

const USUAL_MAIL = { port: 587, security: 'starttls' };
const STILL_IN_THE_APP = 'Alerts will still show in the app.';
const SENT_TWICE = 'alerts will come from both';
const NEEDED_IF_SHOWN = ['signIn', 'tenant', 'clientId', 'clientSecret'];

function mailFieldsFor({ fields, data }: Form): Field[] {
  const unused = unusedMailFields(data);
  return fields
    .filter(({ name }) => !unused.includes(name))
    .map((field) => (NEEDED_IF_SHOWN.includes(field.name) ? { ...field, optional: false } : field));
}

function MailCard({ mail, isMailPaused }: OutsideAddresses): ReactNode {
  return (
    <Card
      title="Alerts by e-mail"
      actions={
        <>
          {mail && (
            <RemoveButton
              path="/alerts/mail"
              what="the mail server"
              consequence={STILL_IN_THE_APP}
            />
          )}
          <SettingButton
            label={mail ? 'Change' : 'Set up'}
            title="Mail server"
            path="/alerts/mail"
            schema={mailSettingsSchema}
            initial={{ signIn: 'password', ...(mail ?? USUAL_MAIL) }}
            fieldsFor={mailFieldsFor}
          />
        </>
      }
    >
      {isMailPaused && <PausedNotice path="/alerts/mail" risk={SENT_TWICE} />}
      <p>
        {mail
          ? `Sent through ${mail.host} to ${[...(mail.to ?? []), 'staff who sign in with an e-mail address'].join(', ')}.`
          : 'No mail server is set, so no e-mail is sent.'}
      </p>
    </Card>
  );
}

function WebhookCard({ webhook, isWebhookPaused }: OutsideAddresses): ReactNode {
  const [secret, setSecret] = useState<string>();
  return (
    <Card
      title="Alerts by webhook"
      actions={
        <>
          {webhook && (
            <RemoveButton
              path="/alerts/webhook"
              what="the webhook"
              consequence={STILL_IN_THE_APP}
            />
          )}
          <SettingButton
            label={webhook ? 'Change' : 'Set up'}
            title="Webhook"
            path="/alerts/webhook"
            schema={webhookSchema}
            initial={webhook}
            onSaved={(reply) => setSecret(reply.secret)}
          />
        </>
      }
    >
      {isWebhookPaused && <PausedNotice path="/alerts/webhook" risk={SENT_TWICE} />}
      <p>{webhook ? `Each alert is signed and posted to ${webhook.url}` : 'No webhook is set.'}</p>
      {webhook && <ShownOnce what="the new signing secret" secret={secret} />}
    </Card>
  );
}

function testOutcomeOf({ mail, webhook, isMailPaused, isWebhookPaused }: OutsideAddresses): string {
  const ways = [mail && !isMailPaused && 'e-mail', webhook && !isWebhookPaused && 'webhook'].filter(
    Boolean,
  );
  if (ways.length === 0) {
    return 'The test alert is shown only inside Castbook, because no e-mail or webhook is turned on.';
  }
  return `The test alert is on its way by ${ways.join(' and ')}. If that fails, it is listed here.`;
}

function DeliveryCard(addresses: OutsideAddresses): ReactNode {
  const { undelivered } = addresses;
  const show = useShow();
  const test = useAction(() => send('POST', '/alerts/test'));
  return (
    <Card
      title="Delivery"
      actions={
        <Button icon={Send} onClick={() => test.mutate()}>
          Send a test alert
        </Button>
      }
    >
      {test.error && <Notice tone="fail">{test.error.message}</Notice>}
      {test.isSuccess && <Notice>{testOutcomeOf(addresses)}</Notice>}
      {undelivered.length === 0 && (
        <p>One that cannot be delivered is listed here, and tried again for a day.</p>
      )}
      {undelivered.map(({ id, title, raisedAt, to, attempts, error }) => (
        <Notice key={id} tone="incomplete">
          {to} has not had “{title}”, from {show.instant(raisedAt)}. Try {attempts} failed: {error}
        </Notice>
      ))}
    </Card>
  );
}

export function OutsideAddressCards(): ReactNode {
  return (
    <Loaded query={useApi('/alerts/addresses')}>
      {(addresses) => (
        <>
          <MailCard {...addresses} />
          <WebhookCard {...addresses} />
          <DeliveryCard {...addresses} />
        </>
      )}
    </Loaded>
  );
}
