// Nothing will show what an unknown command did with the items, so what can be seen beforehand is refused.
import path from 'node:path';
import { UsageError } from '../../../base/errors.js';
import { option } from '../../../base/option-names.js';
import { kindOf } from '../../../base/paths.js';
import { lastWords } from '../../choose-runner.js';
import { display } from '../../command/find-runner.js';
import { lastStepOf, otherRunnerIn, useOfArguments } from '../../command/last-step.js';
import { inlineScript, scriptFile, type CommandReading, type UserCommand } from '../../command/read-command.js';
import { stepsOf } from '../../command/shell-text.js';
import type { Share } from '../../share.js';

export function refuseLostItems(command: UserCommand, { steps }: CommandReading, { root, allIds }: Share): void {
  const last = lastWords(command);
  const receiver = lastStepOf(last, root);
  const others = steps.filter(({ words, sure }) => sure && otherRunnerIn(words));
  // In the text of the `command` input, the items can be put in at any step.
  const direct = 'text' in command ? stepsOf(command.text).map(display) : [];
  const buried = others.find(
    ({ words }) => !display(words).startsWith(display(receiver)) && !direct.includes(display(words)),
  );
  if (buried) {
    throw new UsageError(
      `The items are appended to "${display(receiver)}", so they would not reach "${display(buried.words)}". ` +
        'Give a command that ends with the runner.',
    );
  }
  // Ids that are no files may well be a task runner's targets.
  const isTarget =
    !inlineScript(receiver) &&
    !scriptFile({ words: receiver, folder: root }) &&
    !allIds.some((id) => kindOf(path.resolve(root, id)));
  if (others.length > 0 || isTarget || useOfArguments(last, root) !== 'drops') return;
  throw new UsageError(
    `"${display(receiver)}" does not pass test files on, so this shard's items would not reach the runner. ` +
      `Set ${option('runner')} to the runner that it starts, or give a command that takes files as its last arguments.`,
  );
}
