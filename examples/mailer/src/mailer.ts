import { Configuration } from './configuration.js';
import { mayMail } from './rate-limit.js';

export class Mailer {
  send(recipient: string): string {
    const sender = Configuration.instance.sender();
    return mayMail(recipient) ? `${sender} mailed ${recipient}` : `${recipient} has had enough mail`;
  }
}
