import { isUtf8 } from 'node:buffer';
import { runsOf } from '../text.js';
import type { Outgoing } from './exchange.js';

/** One word of a shell command, on one line. `##[` would be a command to GitHub's runner. */
function word(value: string | Uint8Array): string {
  const bytes = Buffer.from(value as Uint8Array);
  const text = bytes.toString();
  if (isUtf8(bytes) && !/[\p{C}\p{Zl}\p{Zp}]|##\[/u.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `$'${bytes.toString('latin1').replace(/[^ -~]|['\\#]/g, hex)}'`;
}

function commandOf({ method, url, headers, body }: Outgoing, jar: string): string {
  const path = url.pathname + url.search;
  const implied = body.length > 0 ? 'POST' : 'GET';
  return [
    `curl -i -b ${jar} -c ${jar}`,
    ...(method === implied ? [] : [method === 'HEAD' ? '-I' : `-X ${/^\w+$/.test(method) ? method : word(method)}`]),
    /^[\w/.?&=%@+:,~-]*$/.test(path) ? `"$URL${path}"` : `-g "$URL"${word(path)}`,
    ...headers.map(([name, value]) => `-H ${word(`${name}: ${value}`)}`),
    ...(body.length > 0 ? [`--data-raw ${word(body)}`] : []),
  ].join(' ');
}

/** Commands that send these steps' requests to `$URL`, with one cookie jar for the intruder and one for the others. */
export function curlLines(steps: readonly { requests: readonly Outgoing[]; unseen: boolean }[]): string[] {
  const texts = steps.map(({ requests, unseen }) =>
    requests.map((request) => commandOf(request, unseen ? 'others.txt' : 'cookies.txt')).join('\n'),
  );
  return runsOf(texts.filter(Boolean)).flatMap(([text, times]) =>
    times > 1 ? [`for i in $(seq ${times}); do ${text.replaceAll('\n', '; ')}; done`] : text.split('\n'),
  );
}
