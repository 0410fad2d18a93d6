// What planning needs of the runners.
export { chooseRunner, startsOf } from './choose-runner.js';
export { readCommand } from './command/read-command.js';
export { ADAPTERS } from './index.js';
export { listItems } from './list-items.js';
