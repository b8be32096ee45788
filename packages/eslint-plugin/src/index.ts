import { createPlugin } from './plugin.js';

export default createPlugin();
