import { lineIn } from '../../base/places.js';
import { fieldsOf, lineOf, listOf, objectsOf, textOf } from '../fields.js';
import { cappedMessage } from '../limits.js';
import { namePool, type Case, type Report, type Suite } from '../model.js';
import type { TimeReader } from '../times.js';

export function readRspec(data: unknown, times: TimeReader): Report {
  const report = fieldsOf(data);
  const pool = namePool();
  const children = objectsOf(report.examples).map((example): Case => {
    // The id names the spec file. For a shared example, `file_path` names the file that defines it.
    const id = textOf(example.id) ?? '';
    const position = id.lastIndexOf('[');
    const outcome = example.status === 'passed' || example.status === 'failed' ? example.status : 'skipped';
    const file = position > 0 ? id.slice(0, position) : textOf(example.file_path);
    const trace = listOf(fieldsOf(example.exception).backtrace).map(textOf).join('\n');
    return {
      names: pool(file),
      name: textOf(example.full_description) ?? textOf(example.description) ?? '',
      seconds: times.read(example.run_time),
      outcome,
      message: outcome === 'failed' ? cappedMessage(textOf(fieldsOf(example.exception).message)) : undefined,
      line: lineIn(trace, file) ?? (file === example.file_path ? lineOf(example.line_number) : undefined),
      anchors: [id.slice(Math.max(position, 0)), `:${Number(example.line_number)}`],
    };
  });
  const loadErrors = listOf(report.messages).flatMap((message): Suite[] => {
    const file = /An error occurred while loading (.+)\.$/m.exec(cappedMessage(textOf(message)) ?? '')?.[1];
    if (file === undefined) return [];
    return [{ names: [file], outcome: 'crashed', message: cappedMessage(textOf(message)), children: [] }];
  });
  return { format: 'rspec', kind: 'run', suites: [{ names: [], children }, ...loadErrors] };
}
