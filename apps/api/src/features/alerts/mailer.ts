import type { MailSettings } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Secrets } from '../../platform/secrets';
import type { StoredMail } from './alert-routes';
import { MailTokens } from './mail-tokens';
import { type AlertMessage, reasonOf, sendMail } from './send';

/** Signs in to a plant's mail server in the way that its settings say, and sends. */
@Injectable()
export class Mailer {
  constructor(
    private readonly secrets: Secrets,
    private readonly tokens: MailTokens,
  ) {}

  async send(
    plantId: string,
    stored: StoredMail,
    to: string,
    message: AlertMessage,
  ): Promise<void> {
    const mail: MailSettings = {
      ...stored,
      password: this.secrets.decrypt(stored.password),
      clientSecret: this.secrets.decrypt(stored.clientSecret),
    };
    if (mail.signIn !== 'microsoft') {
      const auth = mail.username ? { user: mail.username, pass: mail.password } : undefined;
      return sendMail(mail, auth, to, message);
    }

    const user = mail.username ?? mail.from;
    const accessToken = await this.tokens.get(plantId, mail);
    await sendMail(mail, { type: 'OAuth2', user, accessToken }, to, message).catch((error) => {
      if (error.code !== 'EAUTH') throw error;
      this.tokens.forget(plantId);
      throw new Error(
        `Microsoft accepted the client secret, but ${mail.host} refused the sign-in as ${user}. The app needs the SMTP.SendAsApp permission and access to that mailbox, and the mailbox needs Authenticated SMTP. It said: ${error.response ?? reasonOf(error)}`,
      );
    });
  }
}
