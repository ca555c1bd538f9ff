// The models of the menu: every one under `examples` that needs no other file.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel } from '@efa/core';
import { loadEditor } from '@efa/formats/internal';

const EXTENSION = '.efa.yaml';

/** The repository marks its leaks as expected so that its CI passes. A visitor should meet them as a user would. */
async function withoutExpectations(text, { checks }) {
  const { Editor } = await loadEditor();
  const marked = checks.filter(({ expect }) => expect === 'leak');
  const places = new Map(marked.map(({ location }) => [`${location.line}:${location.column}`, location]));
  return [...places.values()].reduceRight((editor, at) => editor.remove('expect', at), new Editor(text, false)).text;
}

/** Their texts, by names such as `login/leaking`. */
export async function readExamples(root) {
  const examples = {};
  const folders = readdirSync(join(root, 'examples'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const folder of folders.map(({ name }) => name).sort()) {
    const files = readdirSync(join(root, 'examples', folder)).filter((name) => name.endsWith(EXTENSION));
    for (const file of files.sort()) {
      const text = readFileSync(join(root, 'examples', folder, file), 'utf8').replaceAll('\r\n', '\n');
      const { model } = loadModel(text);
      if (model) examples[`${folder}/${file.slice(0, -EXTENSION.length)}`] = await withoutExpectations(text, model);
    }
  }
  return examples;
}
