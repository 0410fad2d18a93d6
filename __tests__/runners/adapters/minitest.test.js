import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runsEveryFileOnce } from '../contract.js';
import {
  describeRunner,
  filesOf,
  has,
  linesOf,
  planFile,
  recordedItems,
  run,
  runAll,
  union,
  workspace,
} from '../harness.js';

describeRunner('minitest', (suite) => {
  runsEveryFileOnce(suite);
  const NAMED = ['--runner', 'minitest'];

  test('parts are complements, and a failure is recorded with its message', async () => {
    const dir = workspace(filesOf(suite, { Heavy: ['A', 'AB', 'New'] }, { fail: 'New' }));
    const [id, only] = [suite.id('Heavy'), [suite.nameOf('A'), 'Gone#test_it']];
    const plan = [...NAMED, ...planFile(dir, [[{ id, only }], [{ id, except: only }]])];
    expect(await run(dir, ['--shard', '1', ...plan], suite.command)).toMatchObject({
      code: 0,
      ran: linesOf(suite, { Heavy: ['A'] }),
    });
    const rest = await run(dir, ['--shard', '2', ...plan], suite.command);
    expect([rest.code, rest.ran.sort()]).toEqual([1, linesOf(suite, { Heavy: ['AB', 'New'] })]);
    expect(rest.stderr).toContain('add it to --keep-whole');
    expect(recordedItems(dir)[1].tests).toContainEqual(expect.objectContaining({ outcome: 'failed', message: 'boom' }));
  });

  test('shared, reopened and spec-style tests, and those that need another file to have loaded, run once', async () => {
    const log = (name) => `File.write(ENV['RAN'], "${name}\\n", mode: 'a')`;
    const dir = workspace({
      ...suite.base,
      'test/shared.rb': `require 'minitest/autorun'\nmodule Shared\n def test_shared\n ${log('shared #{self.class}')}\n end\nend`,
      'test/a_test.rb': `require_relative 'shared'\nLOADED = 1\nclass A < Minitest::Test\n include Shared\nend\ndescribe('x') { it('y') { ${log('spec a')} } }`,
      'test/b_test.rb': `require_relative 'shared'\nclass B < Minitest::Test\n include Shared if defined?(LOADED)\nend\nclass A\n def test_more\n ${log('more')}\n end\nend\ndescribe('x') { it('y') { ${log('spec b')} } }`,
    });
    const runs = await runAll(dir, 2, NAMED, suite.command);
    expect(runs.map((one) => union([one]))).toEqual([
      ['shared A', 'spec a'],
      ['more', 'shared B', 'spec b'],
    ]);
    expect(recordedItems(dir).map(({ tests }) => tests.length)).toEqual([2, 3]);
  });

  const railsTest = (name) => `require 'test_helper'
class ${name}Test < ActiveSupport::TestCase
  %w[one two].each do |title|
    test(title) { File.write(ENV['RAN'], "${name} #{title}\\n", mode: 'a'); refute File.exist?("${name} #{title} fails") }
  end
end`;
  const railsApp = (workers, more) =>
    workspace({
      'bin/rails':
        "#!/usr/bin/env ruby\nAPP_PATH = File.expand_path('../config/application', __dir__)\nrequire 'pathname'\nrequire 'rails/commands'",
      'config/application.rb': `require 'rails'\nrequire 'rails/test_unit/railtie'
      class Shop < Rails::Application\n config.eager_load = false\n config.root = Dir.pwd\n end`,
      'test/test_helper.rb': `require_relative '../config/application'\nShop.initialize!\nrequire 'rails/test_help'
      ActiveSupport::TestCase.parallelize(workers: ${workers})`,
      'test/models/a_test.rb': railsTest('A'),
      'test/models/b_test.rb': railsTest('B'),
      'test/system/c_test.rb': railsTest('C'),
      ...more,
    });
  const RAILS = ['bin/rails', 'test'];

  test.for(['1', '2'])(
    'rails test with %s workers leaves out system tests, as it does alone',
    async (workers, { skip }) => {
      skip(!has('rails'));
      const dir = railsApp(workers);
      const runs = await runAll(dir, 2, [], RAILS);
      expect(runs.map((one) => union([one]))).toEqual([
        ['A one', 'A two'],
        ['B one', 'B two'],
      ]);
      expect(recordedItems(dir).flatMap(({ tests }) => tests)).toHaveLength(4);
    },
  );

  test("Rails' forked workers take a queue's batches, and a re-run has only the failure", async ({ skip }) => {
    skip(!has('rails'));
    const dir = railsApp(2, { 'test/models/d_test.rb': railsTest('D'), 'B two fails': '' });
    const args = ['--shard', '1/2', '--queue', '--rerun', 'failed'];
    const first = await run(dir, args, RAILS);
    expect([first.code, first.ran.sort()], first.output).toEqual([
      1,
      ['A one', 'A two', 'B one', 'B two', 'D one', 'D two'],
    ]);
    expect(first.output).toContain('6 runs, 6 assertions, 1 failures');
    rmSync(path.join(dir, 'B two fails'));
    expect(await run(dir, args, RAILS)).toMatchObject({ code: 0, ran: ['B two'] });
  });
});
