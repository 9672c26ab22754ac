export interface Result {
  /** For people. */
  text: string;
  /** For scripts, with `--json`. */
  json: object;
}

export interface Command {
  summary: string;
  help: string;
  /** Gets the arguments after the command's name, without `--help` and `--json`. */
  run(args: string[]): Result | Promise<Result>;
}
