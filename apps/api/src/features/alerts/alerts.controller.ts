import {
  type Actor,
  type AlertListing,
  id,
  type MailSettings,
  mailSettingsSchema,
  type OutsideAddresses,
  webhookSchema,
  type WebhookSettings,
} from '@castbook/contracts';
import { say } from '@castbook/engine';
import { Body, Controller, Delete, Get, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { randomUUID } from 'node:crypto';
import * as z from 'zod/mini';
import { Permit, Who } from '../../access/permit';
import { AlertRoutes } from './alert-routes';
import { Alerts } from './alerts';
import { Deliveries } from './deliveries';

const seenSchema = z.strictObject({ ids: z.array(id()).check(z.maxLength(500)) });

@ApiTags('Alerts')
@Controller('alerts')
export class AlertsController {
  constructor(
    private readonly alerts: Alerts,
    private readonly routes: AlertRoutes,
    private readonly deliveries: Deliveries,
  ) {}

  @Get()
  @Permit('read', 'The newest alerts for your role, or for an inspector’s projects')
  list(@Who() actor: Actor): Promise<AlertListing[]> {
    return this.alerts.list(actor);
  }

  @Post('seen')
  @Permit('read', 'Note that you have seen alerts')
  markSeen(
    @Who() actor: Actor,
    @Body({ schema: seenSchema }) body: { ids: string[] },
  ): Promise<void> {
    return this.alerts.markSeen(actor, body.ids);
  }

  @Post('test')
  @Permit('administer', 'Send a test alert to administrators and the outside addresses')
  test(@Who() { plant, name }: Actor): Promise<void> {
    return this.alerts.raise({
      plantId: plant.id,
      key: `test:${randomUUID()}`,
      title: 'Test alert',
      detail: say`${name} sent this to check that alerts arrive.`,
      href: '/settings/live-sensors/',
      roles: ['administrator'],
    });
  }

  @Get('addresses')
  @Permit('administer', 'Where alerts go outside Castbook, and those that have not arrived')
  async addresses(@Who() { plant }: Actor): Promise<OutsideAddresses> {
    const undelivered = await this.deliveries.failing(plant.id);
    return { ...(await this.routes.shown(plant.id)), undelivered };
  }

  @Put('mail')
  @Permit('administer', 'Set the mail server')
  setMail(
    @Who() actor: Actor,
    @Body({ schema: mailSettingsSchema }) mail: MailSettings,
  ): Promise<void> {
    return this.routes.setMail(actor, mail);
  }

  @Post('mail/resume')
  @Permit('administer', 'Turn e-mail on again after a restore')
  resumeMail(@Who() actor: Actor): Promise<void> {
    return this.routes.resume(actor, 'mail');
  }

  @Delete('mail')
  @Permit('administer', 'Stop sending e-mail')
  removeMail(@Who() actor: Actor): Promise<void> {
    return this.routes.remove(actor, 'mail');
  }

  @Put('webhook')
  @Permit('administer', 'Set the webhook, and get a new secret for its signatures')
  setWebhook(
    @Who() actor: Actor,
    @Body({ schema: webhookSchema }) body: { url: string },
  ): Promise<WebhookSettings> {
    return this.routes.setWebhook(actor, body.url);
  }

  @Post('webhook/resume')
  @Permit('administer', 'Turn the webhook on again after a restore')
  resumeWebhook(@Who() actor: Actor): Promise<void> {
    return this.routes.resume(actor, 'webhook');
  }

  @Delete('webhook')
  @Permit('administer', 'Stop calling the webhook')
  removeWebhook(@Who() actor: Actor): Promise<void> {
    return this.routes.remove(actor, 'webhook');
  }
}
