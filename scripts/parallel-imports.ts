import type { Plugin, RenderedChunk } from 'rolldown';

/**
 * Asks for a lazy chunk's own imports together with it. A browser would find each of them only once the file before
 * has arrived, a round trip later. Where one fails, the chunk's import reports that.
 */
export const parallelImports: Plugin = {
  name: 'parallel-imports',
  renderChunk(code, importer, _, { chunks }) {
    const importsOf = (chunk: RenderedChunk | undefined): string[] =>
      chunk?.imports.flatMap((file) => [file, ...importsOf(chunks[file])]) ?? [];
    const loaded = [importer.fileName, ...importsOf(importer)];

    return code.replace(/\bimport\("\.\/([^"]+)"\)/g, (call, file: string) => {
      const missing = importsOf(chunks[file]).filter(
        (each) => !loaded.includes(each) && !chunks[each]?.isEntry,
      );
      const calls = [...new Set(missing)].map((each) => `import(${JSON.stringify(`./${each}`)})`);
      return calls.length ? `(Promise.allSettled([${calls.join()}]), ${call})` : call;
    });
  },
};
