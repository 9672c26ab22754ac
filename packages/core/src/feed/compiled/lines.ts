const LINE_BREAK = 10;

/** Makes the function that takes a file's next bytes, and gives the lines that they end. */
export function createLineSplitter(): (bytes: Uint8Array) => Generator<string> {
  const decoder = new TextDecoder();
  let begun = '';
  return function* (bytes) {
    let from = 0;
    // Cut before it is decoded, a long line of ids stays a string of one byte a letter.
    for (let end; (end = bytes.indexOf(LINE_BREAK, from)) >= 0; from = end + 1) {
      yield begun + decoder.decode(bytes.subarray(from, end));
      begun = '';
    }
    begun += decoder.decode(bytes.subarray(from), { stream: true });
  };
}
