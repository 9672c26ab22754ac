import { OUTLINE_VERSION, type CompiledFile, type Table } from './compiled-layout';
import { newProvider, readTable } from './compiled-table';
import type { Provider } from './model';

export interface OutlineReader {
  /** Takes the next bytes of the file. */
  read(bytes: Uint8Array): Generator<void>;
  /** Undefined for a file that is cut off, or is no outline of this version. */
  finish(): { stamp?: string; table: Table; providers: Provider[] } | undefined;
}

/**
 * Reads an outline line by line, so that a slow phone does this work while it waits for the rest. The first line
 * has every column but the names, and each further line has the names of some rows.
 */
export function createOutlineReader(): OutlineReader {
  const decoder = new TextDecoder();
  const providers: Provider[] = [];
  let head: CompiledFile | undefined;
  let begun = '';

  function* readLine(line: string): Generator<void> {
    if (!head) {
      head = JSON.parse(`${line}]}`) as CompiledFile;
      return;
    }
    head.providers?.names.push(...(JSON.parse(line.replace(/,$/, '')) as Table['names']));
    yield* readTable(head.providers, newProvider, '', providers);
  }

  return {
    *read(bytes) {
      const [first = '', ...others] = decoder.decode(bytes, { stream: true }).split('\n');
      begun += first;
      for (const next of others) {
        yield* readLine(begun);
        begun = next;
      }
    },
    finish() {
      if (head?.version !== OUTLINE_VERSION) return undefined;
      const { stamp, providers: table } = head;
      return table?.id.length === providers.length ? { stamp, table, providers } : undefined;
    },
  };
}
