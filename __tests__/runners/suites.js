// How to write and start a suite for each real runner. Every test appends `file|title` to the file that $RAN names.
import { spawnSync } from 'node:child_process';

const text = JSON.stringify;
const works = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;
const python = ['python3', '/usr/bin/python3'].find((program) =>
  works(program, '-c', 'import pytest, xdist, pytest_rerunfailures'),
);

/** Names that contain, or as patterns match, one another. */
const COLLIDING = ['a', 'data', 'sub/a', 'A', '[id]', 'i', 'with space', '-dash', "it's (1)+$", 'é'];
const TITLES = [
  'adds',
  'adds more',
  'ADDS',
  'a.b',
  'axb',
  '(x) [y] $z \\ ^',
  '--help',
  'a > b',
  'a b',
  '"quoted" $(touch pwned); é',
];
const IDENTIFIERS = ['Adds', 'AddsMore', 'Adds_more', 'A', 'AB', 'Ab', 'É', 'Sub', 'X1', 'X10'];

function javascript({ imports, describe = 'describe', test = 'test' }) {
  return (file, titles, { ms = 0, fail } = {}) => `${imports}
const ran = async (title) => {
  appendFileSync(process.env.RAN, ${text(`${file}|`)} + title + '\\n');
  if (${ms} > 0) await new Promise((resolve) => setTimeout(resolve, ${ms}));
  if (title === ${text(fail)}) throw new Error('boom');
};
${describe}('group', () => {
${titles.map((title) => `  ${test}(${text(title)}, () => ran(${text(title)}));`).join('\n')}
});
`;
}
const REQUIRE = "const { appendFileSync } = require('node:fs');";
const singleQuoted = (value) => `'${value.replace(/[\\']/g, '\\$&')}'`;

const onNode = {
  installed: true,
  names: COLLIDING,
  titles: TITLES,
  base: { 'package.json': '{}' },
  broken: 'not valid (',
};

export const SUITES = {
  jest: {
    ...onNode,
    command: ['node_modules/.bin/jest', '--runInBand'],
    base: { 'package.json': '{ "jest": { "transform": {} } }' },
    file: (name) => `${name}.test.js`,
    source: javascript({ imports: REQUIRE }),
    nameOf: (title) => `group ${title}`,
    filter: (title) => ['-t', title],
  },
  vitest: {
    ...onNode,
    command: ['node_modules/.bin/vitest', 'run', '--no-isolate', '--no-file-parallelism', '--no-cache'],
    file: (name) => `${name}.test.js`,
    source: javascript({
      imports: "import { appendFileSync } from 'node:fs';\nimport { describe, test } from 'vitest';",
    }),
    nameOf: (title) => `group > ${title}`,
    filter: (title) => ['-t', title],
  },
  mocha: {
    ...onNode,
    command: ['node_modules/.bin/mocha', '--recursive'],
    file: (name) => `test/${name}.js`,
    source: javascript({ imports: REQUIRE, test: 'it' }),
    nameOf: (title) => `group ${title}`,
    filter: (title) => ['--grep', title],
  },
  playwright: {
    ...onNode,
    command: ['node_modules/.bin/playwright', 'test', '--workers=1'],
    file: (name) => `${name}.spec.js`,
    source: javascript({
      imports: `${REQUIRE}\nconst { test } = require('@playwright/test');`,
      describe: 'test.describe',
    }),
    nameOf: (title) => `group › ${title}`,
    filter: (title) => ['--grep', `/${title}/`],
  },
  node: {
    ...onNode,
    command: ['node', '--test'],
    file: (name) => (name.startsWith('-') ? `test/${name}.js` : `${name}.test.js`),
    source: javascript({ imports: `${REQUIRE}\nconst { describe, test } = require('node:test');` }),
  },
  pytest: {
    installed: python !== undefined,
    command: [python, '-m', 'pytest', '-q', '-p', 'no:cacheprovider', '--import-mode=importlib'],
    names: COLLIDING,
    titles: TITLES,
    base: {},
    broken: 'not valid (',
    file: (name) => (name === '[id]' ? 'sub/[id]/test_x.py' : name.replace(/[^/]*$/, 'test_$&.py')),
    source: (file, titles, { ms = 0, fail = '' } = {}) => `import os, time, pytest
class TestGroup:
    @pytest.mark.parametrize("title", ${text(titles)})
    def test_it(self, title):
        with open(os.environ["RAN"], "a", encoding="utf-8") as log:
            log.write(${text(`${file}|`)} + title + "\\n")
        time.sleep(${ms / 1000})
        assert title != ${text(fail)}, "boom"
`,
    nameOf: (title) => `TestGroup::test_it[${title}]`,
    filter: (title) => ['-k', title],
  },
  rspec: {
    installed: works('rspec', '--version'),
    command: ['rspec'],
    names: COLLIDING,
    titles: TITLES,
    base: {},
    broken: 'raise "no such thing"',
    file: (name) => `spec/${name}_spec.rb`,
    source: (file, titles, { ms = 0, fail = '' } = {}) => `RSpec.describe 'group' do
  [${titles.map(singleQuoted).join(', ')}].each do |title|
    it title do
      File.write(ENV['RAN'], ${singleQuoted(`${file}|`)} + title + "\\n", mode: 'a')
      sleep ${ms / 1000}
      raise 'boom' if title == ${singleQuoted(fail)}
    end
  end
end
`,
    nameOf: (title) => `group ${title}`,
    filter: (title) => ['-e', title],
  },
  minitest: {
    installed: works('rake', '--version') && works('ruby', '-rminitest', '-e', ''),
    command: ['rake', 'test'],
    names: ['a', 'data', 'sub/a', 'i', 'é'],
    titles: IDENTIFIERS,
    base: { Rakefile: "require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/**/*_test.rb' }\n" },
    file: (name) => `test/${name}_test.rb`,
    source: (file, titles, { ms = 0, fail = '' } = {}) => `require 'minitest/autorun'
class ${file.includes('Heavy') ? 'Group' : `Group${Buffer.from(file).toString('hex')}`} < Minitest::Test
  [${titles.map(singleQuoted).join(', ')}].each do |title|
    define_method("test_#{title}") do
      File.write(ENV['RAN'], ${singleQuoted(`${file}|`)} + title + "\\n", mode: 'a')
      sleep ${ms / 1000}
      flunk 'boom' if title == ${singleQuoted(fail)}
    end
  end
end
`,
    nameOf: (title) => `Group#test_${title}`,
    filter: (title) => [`TESTOPTS=--name=/${title}/`],
  },
  go: {
    installed: works('go', 'version'),
    command: ['go', 'test', '-count=1', '-vet=off', './...'],
    names: ['a', 'data', 'a/a', 'fmt'],
    titles: IDENTIFIERS,
    base: { 'go.mod': 'module example.test/m\n\ngo 1.19\n' },
    broken: 'package p\nfunc TestBroken(t *testing.T) {}\n',
    file: (name) => `${name}/x_test.go`,
    id: (name) => `./${name}`,
    source: (file, titles, { ms = 0, fail = '' } = {}) => `package p
import ("os"; "testing"; "time")
func ran(t *testing.T, title string) {
	log, _ := os.OpenFile(os.Getenv("RAN"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	defer log.Close()
	log.WriteString(${text(`${file}|`)} + title + "\\n")
	time.Sleep(${ms} * time.Millisecond)
	if title == ${text(fail)} { t.Fatal("boom") }
}
${titles.map((title) => `func Test${title}(t *testing.T) { ran(t, ${text(title)}) }`).join('\n')}
`,
    nameOf: (title) => `Test${title}`,
    filter: (title) => ['-run', title],
  },
  phpunit: {
    installed: works('phpunit', '--version'),
    command: ['phpunit', '--do-not-cache-result'],
    names: ['A', 'Data', 'sub/AA', 'with space/B', '[id]/C', "it's & <more>/D"],
    // PHP ignores the case of a method's name.
    titles: IDENTIFIERS.map((title) => (title === 'Ab' ? 'ABC' : title)),
    base: {
      'phpunit.xml':
        '<phpunit failOnEmptyTestSuite="true"><testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites></phpunit>',
    },
    broken: '<?php class BrokenTest extends Missing {}',
    file: (name) => `tests/${name}Test.php`,
    source: (file, titles, { ms = 0, fail = '' } = {}) => `<?php
class ${/(\w+)\.php$/.exec(file)[1]} extends PHPUnit\\Framework\\TestCase {
  private function ran($title) {
    file_put_contents(getenv('RAN'), ${singleQuoted(`${file}|`)} . $title . "\\n", FILE_APPEND);
    usleep(${ms * 1000});
    $this->assertNotSame(${singleQuoted(fail)}, $title, 'boom');
  }
${titles.map((title) => `  public function test${title}() { $this->ran('${title}'); }`).join('\n')}
}
`,
    nameOf: (title) => `test${title}`,
    filter: (title) => ['--filter', title],
  },
};

for (const suite of Object.values(SUITES)) suite.id ??= suite.file;
