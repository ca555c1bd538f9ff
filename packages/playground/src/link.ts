// A link carries its model in the fragment, which a browser sends to no server.

/** A few bytes can inflate to gigabytes. */
const MAX_BYTES = 2 ** 20;

/** The message is for the reader of the page. */
export class BadLink extends Error {}

const TOO_LARGE = `A link holds a model of at most ${MAX_BYTES >> 20} MiB.`;

/** `#model=` and the text as UTF-8, deflated, in base64url. @throws BadLink */
export async function fragmentOf(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > MAX_BYTES) throw new BadLink(TOO_LARGE);
  // With zlib's checksum, since a link that was cut or mistyped must not open as another model.
  const bytes = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return `#model=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

async function inflated(encoded: string): Promise<string> {
  const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_BYTES) {
      await reader.cancel();
      throw new BadLink(TOO_LARGE);
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The text that `#model=…` holds or `#example=…` names; `undefined` for an empty fragment. @throws BadLink */
export async function textOf(
  fragment: string,
  examples: Readonly<Record<string, string>>,
): Promise<string | undefined> {
  if (fragment === '' || fragment === '#') return undefined;
  const [, kind, value = ''] = /^#(model|example)=(.*)$/.exec(fragment) ?? [];
  if (kind === undefined) throw new BadLink('This link names no model.');
  if (kind === 'example') {
    if (Object.hasOwn(examples, value)) return examples[value];
    throw new BadLink(`There is no example called "${value.slice(0, 80)}".`);
  }
  return inflated(value).catch((error: unknown) => {
    throw error instanceof BadLink ? error : new BadLink('The model in this link is damaged. Was the link cut short?');
  });
}
