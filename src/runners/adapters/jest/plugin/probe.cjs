// Whatever starts Jest, be it its own command line, react-scripts or a script of the project's, calls `runCLI`.
'use strict';
const path = require('node:path');
const { note, setup, textOf } = require('../../../plugin/runtime/shared.cjs');

/** @typedef {{ config?: string, testSequencer?: string, passWithNoTests?: boolean, listTests?: boolean }} Arguments */

const SEQUENCER = path.join(__dirname, 'sequencer.cjs');
/** @type {Arguments} What the user gave, which the sequencer needs in order to find theirs. */
const given = {};

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
function look({ onLoad }) {
  onLoad(/\/@jest\/core\/build\/(index|jest)\.js$/, (module) => {
    const core = module.exports;
    /** @type {(argv: Arguments, ...rest: unknown[]) => Promise<unknown>} */
    const runCLI = (argv, ...rest) => {
      Object.assign(given, argv, argv.testSequencer === SEQUENCER && { testSequencer: undefined });
      // A command's own listing is left alone.
      if (argv.listTests && !setup.listing) return core.runCLI({ ...given }, ...rest);
      return core
        .runCLI({ ...argv, testSequencer: SEQUENCER, passWithNoTests: true }, ...rest)
        .catch((/** @type {unknown} */ error) => {
          // A global set-up or teardown has failed.
          note({ type: 'outside', message: textOf(error) });
          throw error;
        });
    };
    module.exports = Object.create(core, { runCLI: { value: runCLI, enumerable: true } });
  });
}

module.exports = { look, given };
