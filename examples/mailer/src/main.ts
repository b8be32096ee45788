import { Configuration } from './configuration.js';
import { Mailer } from './mailer.js';

Configuration.instance.sendFrom('shop@example.com');

const mailer = new Mailer();
for (let attempt = 0; attempt < 3; attempt++) console.log(mailer.send('buyer@example.com'));
