import { InputError } from '../../../core/errors.ts';
import { type FileReference, TreeDocument } from '../../../core/treebanks/document.ts';
import type { Schema } from '../../../core/treebanks/schema.ts';
import type { InputFile } from '../../io/input-file.ts';
import { childElements, type XmlElement } from '../../io/xml/elements.ts';
import { findRelated, type RelatedFile, type TreebankOptions } from '../related-files.ts';
import { type ElementIndex, indexElements, knit } from './knit.ts';
import { ValueReader } from './read-values.ts';
import { compileSchema } from './schema.ts';
import { SchemaFiles } from './schema-imports.ts';
import { readRootElement } from './xml.ts';

/** Reads a PML instance, with the other layers that its schema asks for. */
export function readPml(file: InputFile, options: TreebankOptions = {}): Promise<TreeDocument> {
  return new LayerReader(options).read({ file, path: '.' });
}

/** The `reffile` entries of a `head` element. */
export function referencesIn(head: XmlElement): FileReference[] {
  return childElements(head, 'references')
    .flatMap((references) => childElements(references, 'reffile'))
    .map(({ attributes: { id = '', name = '', href = '' } }) => ({ id, name, href }));
}

class LayerReader {
  readonly #options: TreebankOptions;
  readonly #schemas: SchemaFiles;
  /** Layers may refer to one another, so a document is known here before it is filled. */
  readonly #documents = new Map<string, TreeDocument>();

  constructor(options: TreebankOptions) {
    this.#options = options;
    this.#schemas = new SchemaFiles(options);
  }

  async read(source: RelatedFile): Promise<TreeDocument> {
    const known = this.#documents.get(source.path);
    if (known) return known;
    const { name } = source.file;
    const document = new TreeDocument({ name, format: 'PML', backend: 'pml' });
    const isFirst = this.#documents.size === 0;
    const warn = (message: string) =>
      this.#options.warn?.(isFirst ? message : `in ${source.path}: ${message}`);
    this.#documents.set(source.path, document);

    const element = await readRootElement(source.file, { ...this.#options, warn });
    const [head] = childElements(element);
    const [schemaElement] = head?.name === 'head' ? childElements(head, 'schema') : [];
    if (!schemaElement)
      throw new InputError('does not start with a <head> that names its schema', { file: name });
    const schema = await this.#readSchema(schemaElement, source);
    if (element.name !== schema.root.name) {
      throw new InputError(`its root is <${element.name}>, but its schema's is <${schema.root.name}>`, {
        file: name,
      });
    }

    const reader = new ValueReader(name, warn);
    const body = { ...element, children: element.children.slice(element.children.indexOf(head) + 1) };
    const root = reader.read(body, schema.root.type, schema.root.role);
    const { trees, prolog, epilog, identified } = reader;
    const references = referencesIn(head);
    const schemaHref = schemaElement.attributes.href ?? '';
    document.trees = trees;
    document.pml = { schema, schemaHref, references, root, prolog, epilog, identified };
    if (!this.#options.skipReferences) {
      knit(reader, references, await this.#readReferences(references, schema, source, warn));
    }
    return document;
  }

  async #readSchema(element: XmlElement, instance: RelatedFile): Promise<Schema> {
    const [inline] = childElements(element);
    if (inline) return compileSchema(await this.#schemas.flatten(inline, instance), instance.file.name);
    const { href } = element.attributes;
    if (!href) throw new InputError('names no schema', { file: instance.file.name, line: element.line });
    const { schema, source } = await this.#schemas.find(href, instance);
    return compileSchema(schema, source.file.name);
  }

  /** A file that the schema does not mention, such as a valency lexicon, is never opened. */
  async #readReferences(
    references: FileReference[],
    schema: Schema,
    from: RelatedFile,
    warn: (message: string) => void,
  ): Promise<Map<string, ElementIndex>> {
    const indexes = new Map<string, ElementIndex>();
    for (const reference of references) {
      const readAs = schema.references.get(reference.name);
      if (!readAs) continue;
      const related = await findRelated(reference.href, from.path, this.#options);
      if (!related) {
        warn(`refers to ${reference.href}, which is missing`);
      } else if (readAs === 'dom') {
        const root = await readRootElement(related.file, this.#options);
        indexes.set(reference.id, indexElements(root, related.file.name));
      } else {
        reference.document = await this.read(related);
      }
    }
    return indexes;
  }
}
