import { FILE_START, ModelError } from '../diagnostic.js';
import type { Diagnostic, DiagnosticCode, Location } from '../diagnostic.js';

const FRAME_WIDTH = 160;

/** The text of a file, with the way from offsets to lines and columns. */
export class Source {
  private starts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (const breaks = /\r\n?|\n/g; breaks.test(this.text);) starts.push(breaks.lastIndex);
    return (this.starts = starts);
  }

  locate(start: number, end?: number): Location {
    const starts = this.lineStarts;
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= start) low = middle;
      else high = middle - 1;
    }
    const line = low + 1;
    const column = start - starts[low]! + 1;
    if (end === undefined || end <= start || end >= (starts[line] ?? Infinity)) return { line, column };
    return { line, column, endColumn: column + end - start };
  }

  line(line: number): string {
    const starts = this.lineStarts;
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n?$/, '');
  }

  frame({ line, column, endColumn = column + 1 }: Location): string {
    const whole = this.line(line);
    const skipped = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
    const shown = whole.slice(skipped, skipped + FRAME_WIDTH).replaceAll('\t', ' ');
    const marks = '^'.repeat(Math.max(1, Math.min(endColumn - 1, skipped + shown.length) - column + 1));
    const gutter = ' '.repeat(String(line).length);
    return `${line} | ${shown}\n${gutter} | ${' '.repeat(column - 1 - skipped)}${marks}`;
  }

  /**
   * A file of tiny items takes far more memory than its size suggests, so they are counted before it is parsed.
   * @throws ModelError
   */
  limit(pattern: RegExp, most: number, what: string): void {
    if (this.text.length <= most) return;
    for (let count = 0; pattern.test(this.text);) {
      if (++count > most)
        throw new ModelError([
          {
            file: this.file,
            severity: 'error',
            code: 'limit-exceeded',
            message: `The file has over ${most} ${what}.`,
            location: FILE_START,
          },
        ]);
    }
  }

  error(code: DiagnosticCode, message: string, location: Location = FILE_START): Diagnostic {
    return { file: this.file, severity: 'error', code, message, location, frame: this.frame(location) };
  }
}
