import { BaseDocumentLoader } from '@langchain/core/document_loaders/base';
import { Document } from '@langchain/core/documents';
import { ClarityGateError } from '../../document/errors.js';
import { terminalText } from '../../document/escaping.js';
import { LEAST_MAX_CHARS, type Chunk, type HeldDocument } from '../../workflow/chunks/model.js';
import { chunkFile, describeHeld } from '../../workspace/chunks/files.js';
import { chosenProject, type ProjectChoice } from './project.js';

export interface ClarityGateLoaderOptions extends ProjectChoice {
  /** The size limit of a chunk's text. */
  maxChars?: number;
  /** Told of each document that the gate holds. By default, it gets a process warning. Throw to stop the load. */
  onHeld?: (held: HeldDocument) => void;
}

/** A chunk's fields, and its path again as `source`, where LangChain looks for it. */
export type ChunkMetadata = Omit<Chunk, 'id' | 'text'> & { source: string };

function warn(held: HeldDocument): void {
  process.emitWarning(terminalText(describeHeld(held)), 'ClarityGateWarning');
}

/** Loads the chunks of the CGDs that pass the gate. Do not split them further: that would part claims from their frames. */
export class ClarityGateLoader extends BaseDocumentLoader {
  /** The documents that the last load held. */
  held: HeldDocument[] = [];
  readonly #paths: readonly string[];
  readonly #options: ClarityGateLoaderOptions;

  /** `paths` are files, folders or globs. */
  constructor(paths: string | readonly string[], options: ClarityGateLoaderOptions = {}) {
    super();
    const { maxChars = LEAST_MAX_CHARS } = options;
    if (!Number.isInteger(maxChars) || maxChars < LEAST_MAX_CHARS) {
      throw new ClarityGateError(`Give \`maxChars\` as a whole number of at least ${LEAST_MAX_CHARS}.`);
    }
    if (paths.length === 0) throw new ClarityGateError('Name at least one file, folder or glob to load.');
    this.#paths = typeof paths === 'string' ? [paths] : paths;
    this.#options = options;
  }

  async load(): Promise<Document<ChunkMetadata>[]> {
    const { maxChars, onHeld = warn } = this.#options;
    const project = await chosenProject(this.#options);
    const documents: Document<ChunkMetadata>[] = [];
    this.held = [];
    for (const file of await project.find(this.#paths, 'cgd')) {
      const result = await chunkFile(file, project, maxChars);
      if ('reasons' in result) {
        this.held.push(result);
        onHeld(result);
        continue;
      }
      for (const { id, text, ...fields } of result) {
        documents.push(new Document({ id, pageContent: text, metadata: { source: fields.path, ...fields } }));
      }
    }
    return documents;
  }
}
