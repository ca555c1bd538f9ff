// Turns the README, the pages under `docs` and all that they link to into web pages.
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { deflateSync } from 'node:zlib';
import { yamlLanguage } from '@codemirror/lang-yaml';
import { markup } from '@efa/cli/internal/portable';
import { loadModel } from '@efa/core';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const HOME = 'README.md';

const isPage = (file) => file.endsWith('.md');
/** Pages keep their folders. Whatever is neither a page nor a picture is named as text, so that a browser shows it. */
const placeOf = (file) =>
  isPage(file)
    ? file.replace(/(README)?\.md$/, (_, isIndex) => (isIndex ? 'index.html' : '.html'))
    : /\.(svg|png|html)$/.test(file)
      ? file
      : `${file}.txt`;
/** The way from a page to a path of the site. */
const way = (page, path) => posix.relative(posix.dirname(`/manual/${page}`), `/${path}`);

/** A link that opens a model in the playground, if the text is a model with checks that needs no other file. */
function playgroundLink(page, text) {
  if (!loadModel(text).model?.checks.length) return undefined;
  return `${way(page, 'index.html')}#model=${deflateSync(text).toString('base64url')}`;
}

/** In the editor's colours. */
function highlighted(yaml) {
  let html = '';
  const put = (part, classes) => (html += classes ? `<span class="${classes}">${markup(part)}</span>` : markup(part));
  highlightCode(yaml, yamlLanguage.parser.parse(yaml), classHighlighter, put, () => (html += '\n'));
  return html;
}

function codeHtml(page, { text, lang = '' }) {
  const link = /^yaml\b/.test(lang) && playgroundLink(page, `${text}\n`);
  const file = /\bfile=(\S+)/.exec(lang)?.[1] ?? '';
  const caption = `<span>${markup(file)}</span>${link ? `<a href="${link}">Open in the playground</a>` : ''}`;
  const code = /^yaml\b/.test(lang) ? highlighted(text) : text.split('\n').map(markup).join('\n');
  return `${file || link ? `<p class="caption">${caption}</p>` : ''}<pre><code>${code}</code></pre>\n`;
}

/** `reach` is told of each file that the page links to. */
function render(root, page, repository, reach) {
  /** Without a repository to point to, a folder has no address. */
  const addressOf = (href) => {
    if (/^([a-z]+:|#)/.test(href)) return href;
    const [, path, anchor] = /^([^#]*)(.*)$/.exec(href);
    const target = posix.join(posix.dirname(page), decodeURI(path));
    if (!existsSync(join(root, target))) throw new Error(`${page} links to ${href}, which does not exist.`);
    const file = statSync(join(root, target)).isDirectory() ? posix.join(target, HOME) : target;
    if (!existsSync(join(root, file))) return repository && `${repository}/${target}`;
    const model = file.endsWith('.efa.yaml') && playgroundLink(page, readFileSync(join(root, file), 'utf8'));
    if (model) return model;
    reach(file);
    return way(page, `manual/${placeOf(file)}`) + anchor;
  };
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = addressOf(token.href);
    },
    renderer: {
      code: (token) => codeHtml(page, token),
      link({ href, tokens }) {
        // `false` leaves the link to marked.
        return href === undefined && this.parser.parseInline(tokens);
      },
    },
  });
  const text = readFileSync(join(root, page), 'utf8');
  return { title: /^# (.*)/m.exec(text)?.[1].replaceAll('`', '') ?? page, body: marked.parse(text) };
}

/**
 * Writes `manual` in the site's folder.
 * `style` is the path of the style sheet from there, and `repository` the address under which the source can be browsed.
 */
export function writeManual(root, site, { style, repository }) {
  const files = new Set([HOME]);
  const pages = new Map();
  let listed;
  for (const file of files) {
    if (isPage(file))
      pages.set(
        file,
        render(root, file, repository, (other) => {
          // The README's last link to a page counts, since its table of pages follows its text.
          if (file === HOME && other !== HOME) files.delete(other);
          files.add(other);
        }),
      );
    if (file !== HOME) continue;
    // The menu has the README's pages in the README's order, and then the rest of `docs`.
    for (const name of readdirSync(join(root, 'docs')).filter(isPage).sort()) files.add(`docs/${name}`);
    listed = [...files].filter(isPage);
  }
  for (const file of files) {
    const path = join(site, 'manual', placeOf(file));
    mkdirSync(dirname(path), { recursive: true });
    if (!isPage(file)) {
      cpSync(join(root, file), path);
      continue;
    }
    const entries = listed.map((other) => {
      const title = other === HOME ? 'Introduction' : pages.get(other).title;
      const current = other === file ? ' aria-current="page"' : '';
      return `<a href="${way(file, `manual/${placeOf(other)}`)}"${current}>${markup(title)}</a>`;
    });
    entries.push(`<a href="${way(file, 'api/index.html')}">API reference</a>`);
    const { title, body } = pages.get(file);
    writeFileSync(
      path,
      `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self' data:">
<title>${file === HOME ? '' : `${markup(title)} · `}efa manual</title><link rel="icon" href="data:,"><link rel="stylesheet" href="${way(file, style)}"></head>
<body><header><div>efa <span>manual</span></div><a class="contents" href="#pages-of-the-manual">Contents</a><a href="${way(file, 'index.html')}">Playground</a></header>
<div class="manual"><main>${body}</main><nav id="pages-of-the-manual" aria-label="Pages">${entries.join('\n')}</nav></div></body></html>
`,
    );
  }
}
