/** A failure that the operator can act on. It is printed without a stack trace. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** A mistake in the command line, which exits with 2. */
export const usageError = (message: string): Failure => new Failure('usage', message);

export function toFailure(error: unknown): Failure {
  const { code: given, message = String(error) } = error as { code?: unknown; message?: string };
  const code = typeof given === 'string' ? given : 'failed';
  return code.startsWith('ERR_PARSE_ARGS')
    ? usageError(message.split('. To specify')[0] ?? '')
    : new Failure(code, message);
}
