export { startThread } from './start.js';
export { answerOn } from './sync-channel.js';
