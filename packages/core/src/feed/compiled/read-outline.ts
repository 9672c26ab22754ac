import { OUTLINE_VERSION, type CompiledFile, type Table } from './layout';
import { newProvider, readTable } from './table';
import type { Provider } from '../model/model';

export interface OutlineReader {
  /** Takes the next bytes of the file. */
  read(bytes: Uint8Array): Generator<void>;
  /** Undefined for a file that is cut off, or is no outline of this version. */
  finish(): { stamp?: string; validUntil?: string; table: Table; providers: Provider[] } | undefined;
}

const LINE_BREAK = 10;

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
      let from = 0;
      // Cut before it is decoded, the long first line stays a string of one byte a letter.
      for (let end; (end = bytes.indexOf(LINE_BREAK, from)) >= 0; from = end + 1) {
        yield* readLine(begun + decoder.decode(bytes.subarray(from, end)));
        begun = '';
      }
      begun += decoder.decode(bytes.subarray(from), { stream: true });
    },
    finish() {
      if (head?.version !== OUTLINE_VERSION) return undefined;
      const { stamp, validUntil, providers: table } = head;
      return table?.id.length === providers.length ? { stamp, validUntil, table, providers } : undefined;
    },
  };
}
