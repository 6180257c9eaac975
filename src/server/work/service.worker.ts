export { perform as default } from './operations.js';
