const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** Real records have a few kilobytes. */
const MAX_ITEM_BYTES = 16_000_000;

/** Gives the objects of one JSON list, one at a time, so that the list is never in memory as a whole. */
export async function* jsonItems(chunks: AsyncIterable<Buffer>): AsyncGenerator {
  let depth = 0;
  let inString = false;
  let isEscaped = false;
  let isClosed = false;
  let begun: Buffer = Buffer.alloc(0);

  /** The items that end in a chunk. What is left of it is kept for the next. */
  function itemsOf(chunk: Buffer): unknown[] {
    const items: unknown[] = [];
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] ?? 0;
      if (inString) {
        if (byte === QUOTE && !isEscaped) inString = false;
        isEscaped = byte === BACKSLASH && !isEscaped;
      } else if (depth === 0) {
        // Only white space and a byte-order mark may stand outside the list.
        if (byte === OPEN_LIST && !isClosed) depth = 1;
        else if (byte > 32 && byte < 128) throw new Error('it is not one JSON list');
      } else if (byte === QUOTE) {
        inString = true;
      } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
        if (++depth === 2) from = at;
      } else if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
        isClosed = --depth === 0;
        if (depth !== 1) continue;
        items.push(JSON.parse(Buffer.concat([begun, chunk.subarray(from, at + 1)]).toString()));
        begun = Buffer.alloc(0);
      }
    }
    if (depth > 1) begun = Buffer.concat([begun, chunk.subarray(from)]);
    if (begun.length > MAX_ITEM_BYTES) throw new Error('a record is over the limit of 16 MB');
    return items;
  }

  for await (const chunk of chunks) yield* itemsOf(chunk);
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- `itemsOf` sets it.
  if (!isClosed) throw new Error('it is empty or cut off');
}
