export { answerOn } from './line.js';
export { startThread } from './start.js';
