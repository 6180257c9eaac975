export interface ErrorPlace {
  /** A stable code, where the fault has one. */
  code?: string;
  path?: string;
  line?: number;
}

/** A fault in what the user gave us. Its message says the cause and the next step, and is shown without a stack. */
export class ClarityGateError extends Error {
  override readonly name = 'ClarityGateError';
  readonly code: string | undefined;
  readonly path: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, { code, path, line }: ErrorPlace = {}) {
    super(message);
    this.code = code;
    this.path = path;
    this.line = line;
  }

  /** The same fault, in a named file. */
  inFile(path: string): ClarityGateError {
    return new ClarityGateError(this.message, { code: this.code, path: this.path ?? path, line: this.line });
  }

  /** `path:line: CODE message`, with the parts that are known. */
  describe(): string {
    const place = [this.path, this.line].filter((part) => part !== undefined).join(':');
    return [place && `${this.path === undefined ? 'line ' : ''}${place}:`, this.code, this.message]
      .filter(Boolean)
      .join(' ');
  }
}
