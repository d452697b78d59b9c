export type { Validated } from './validated.js';
