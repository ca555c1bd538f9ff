import { FILE_START, ModelError } from '../diagnostic.js';
import type { DiagnosticCode, Location } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import { Source } from './source.js';

/**
 * The one place where bytes become text. A byte-order mark wins over an XML declaration; without either it is UTF-8.
 * A `lenient` reader gets U+FFFD for each bad byte, and must refuse it outside comments.
 * @throws ModelError
 */
export function decode(content: string | Uint8Array, file: string, { lenient = false } = {}): Source {
  const refuse = (code: DiagnosticCode, message: string, location: Location = FILE_START): never => {
    throw new ModelError([{ file, severity: 'error', code, message, location }]);
  };
  if (content.length > LIMITS.fileBytes) refuse('limit-exceeded', `The file is over ${LIMITS.fileBytes >> 20} MiB.`);
  if (typeof content === 'string') return new Source(file, content.replace(/^\uFEFF/, ''));
  const encoding = markedEncoding(content) ?? declaredEncoding(content) ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding).decode(content);
  } catch {
    return refuse('encoding', `The encoding ${encoding} is not supported. Save the file as UTF-8.`);
  }
  const source = new Source(file, text);
  if (lenient || !text.includes('\uFFFD') || decodesStrictly(content, encoding)) return source;
  const message = `This is not valid ${encoding.toUpperCase()}; the file may be in a legacy code page. Save it as UTF-8.`;
  return refuse('encoding', message, source.locate(text.indexOf('\uFFFD')));
}

const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];

function decodesStrictly(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Every format starts with an ASCII character, so a zero among the first two bytes gives UTF-16 away too. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}
