// Runs in the sandbox before the user's setup files, and has the runner watch it. The runtime itself stays outside,
// where no mock reaches it.

import { channel } from 'node:diagnostics_channel';

channel('unsingleton:sandbox').publish(globalThis);
