// A model's file with those that it imports, each read as far as its errors allow.
import { ModelError } from '@efa/core';
import { decode, parseOwnFormat } from '@efa/core/internal';
import type { Document } from '@efa/core/internal';
import { fromProgram, isMapping, readImport } from '@efa/core/internal/editing';
import type { Span, YamlDocument } from '@efa/core/internal/editing';
import { UNNAMED } from './options.js';
import type { Options, Range } from './options.js';
import { attempt, withoutFaults } from './recover.js';
import { Scope } from './scope.js';
import { sitesOf } from './sites.js';
import type { Site } from './sites.js';
import { markOf, rangeOf } from './text.js';

export const hasOffsets = (document: Document): document is YamlDocument => 'offsets' in document;

export interface Import {
  readonly site: Site;
  readonly file: ModelFile;
}

export class ModelFile {
  readonly sites: readonly Site[];
  readonly imports: Import[] = [];
  private own: Scope | undefined;

  /** @param whole whether all of the text could be read */
  constructor(
    readonly name: string,
    readonly text: string,
    readonly document: Document,
    readonly whole: boolean,
  ) {
    this.sites = sitesOf(document.data);
  }

  get data(): Readonly<Record<string, unknown>> {
    return isMapping(this.document.data) ? this.document.data : {};
  }

  get scope(): Scope {
    return (this.own ??= new Scope(this));
  }

  /** This file, and all that it imports at any depth. */
  get reachable(): ModelFile[] {
    const files = new Set<ModelFile>([this]);
    for (const { imports } of files) for (const { file } of imports) files.add(file);
    return [...files];
  }

  /** Another tool's file has places only for whole values. */
  rangeOf({ path, inKey, text }: Site, span: Span = { start: 0, end: text.length }): Range {
    if (!hasOffsets(this.document)) return rangeOf(this.text, this.document.locate(path, inKey ? 'key' : undefined));
    const { start, end = start } = this.document.offsets(path, inKey, span);
    return { start: start + markOf(this.text), end: end + markOf(this.text) };
  }

  /** There are several where an alias repeats a text. */
  sitesAt(offset: number): Site[] {
    return this.sites.filter((site) => {
      const { start, end } = this.rangeOf(site);
      return start <= offset && offset <= end;
    });
  }
}

export class Project {
  private readonly files = new Map<string, ModelFile>();

  /** @param document what `text` holds, if it has been read already */
  constructor(
    private readonly text: string,
    private readonly options: Options,
    private readonly document?: Document,
  ) {}

  get main(): ModelFile {
    return this.open(this.options.file ?? UNNAMED, this.text, [], this.document);
  }

  /** The main file, and the others that can be read. */
  get models(): ModelFile[] {
    const { others = [], read } = this.options;
    const contentOf = (name: string): string | Uint8Array => {
      try {
        return read?.(name) ?? '';
      } catch {
        return '';
      }
    };
    return [...new Set([this.main, ...others.map((name) => this.open(name, contentOf(name)))])];
  }

  identityOf(name: string): string {
    return this.options.identityOf?.(name) ?? name;
  }

  open(name: string, content: string | Uint8Array, chain: readonly string[] = [], known?: Document): ModelFile {
    const { parse = parseOwnFormat, read } = this.options;
    let file = this.files.get(this.identityOf(name));
    if (file) return file;
    const text = textOf(content, name);
    const outcome = known ?? attempt(text, name, parse);
    const whole = typeof outcome !== 'number';
    file = new ModelFile(name, text, whole ? outcome : (withoutFaults(text, name, parse) ?? fromProgram({})), whole);
    this.files.set(this.identityOf(name), file);
    for (const site of file.sites.filter(({ holds }) => holds === 'file')) {
      const imported = readImport(site.text, name, read, chain);
      if (typeof imported === 'string') continue;
      const isCircle = imported.chain.some((own) => this.identityOf(own) === this.identityOf(imported.file));
      if (!isCircle) file.imports.push({ site, file: this.open(imported.file, imported.content, imported.chain) });
    }
    return file;
  }
}

/** A file's text, as offsets count it. It is empty if it cannot be decoded. */
export function textOf(content: string | Uint8Array, file: string): string {
  try {
    return typeof content === 'string' ? content : decode(content, file, { lenient: true }).text;
  } catch (error) {
    if (error instanceof ModelError) return '';
    throw error;
  }
}
