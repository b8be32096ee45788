import fs from 'node:fs';
import path from 'node:path';
import { parseSync, rawTransferSupported } from 'oxc-parser';

for (const name of fs.readdirSync('src', { recursive: true }).filter((each) => /\.tsx?$/.test(each))) {
  parseSync(name, fs.readFileSync(path.join('src', name), 'utf8'), { rawTransfer: rawTransferSupported() });
}
