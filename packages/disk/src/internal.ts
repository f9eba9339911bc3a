// For the other resultdoc packages. Nothing here is public API.
export { lock } from './lock.js';
export { inPathOrder } from './path-order.js';
