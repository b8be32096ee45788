import unsingleton from '../packages/eslint-plugin/dist/index.js';
import { withoutRules } from './eslint-config.js';

export default [...withoutRules, unsingleton.configs.recommended];
