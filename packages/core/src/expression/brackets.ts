/** The text with all that is inside brackets or strings blanked out, so that a search finds only what is at its top level. */
export function outline(text: string): string {
  let depth = 0;
  return text.replace(/"(?:[^"\\]|\\.)*"|[^"()[\]{}]+|./gs, (part) => {
    if (/^[)\]}]$/.test(part)) depth--;
    const shown = depth <= 0 && !part.startsWith('"') ? part : '_'.repeat(part.length);
    if (/^[([{]$/.test(part)) depth++;
    return shown;
  });
}

export function splitAtCommas(text: string): string[] {
  let at = 0;
  const parts = outline(text)
    .split(',')
    .map(({ length }) => text.slice(at, (at += length + 1) - 1).trim());
  return text.trim() === '' ? [] : parts;
}

/** What stands between two brackets, if they enclose the whole text. */
export function inside(text: string, brackets: '()' | '[]' | '{}'): string | undefined {
  const shape = text.startsWith(brackets[0]!) && outline(text);
  return shape === brackets[0] + '_'.repeat(Math.max(0, text.length - 2)) + brackets[1] ? text.slice(1, -1) : undefined;
}

/** The fields of `{ a: 1, b: [2, 3] }`. */
export function fieldsOf(text: string): [name: string, text: string][] | undefined {
  const body = inside(text, '{}');
  const fields = body === undefined ? undefined : splitAtCommas(body).map((field) => field.split(/:(.*)/s));
  return fields?.every(({ length }) => length > 1)
    ? fields.map(([name, own]) => [name!.trim(), own!.trim()])
    : undefined;
}
