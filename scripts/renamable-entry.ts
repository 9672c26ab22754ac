import { parse, type Identifier, type Literal, type Node, type Program } from 'acorn';
import type { Plugin } from 'rolldown';

const nameOf = (node: Identifier | Literal): string =>
  'name' in node ? node.name : JSON.stringify(node.value);

const replaced = (code: string, { start, end }: Node, text: string): string =>
  code.slice(0, start) + text + code.slice(end);

/**
 * Lets a page load the entry script under any address, such as `idphint.js?ver=6.4` or `idphint.3f9a.js`.
 *
 * Chunks share the entry's code. Were they to import it by its file name, they would get a second copy, or nothing.
 * So the entry leaves its exports under a global symbol, and the chunks, which only ever run after it, read them
 * there. A small entry that imports the rest would do as well, but would cost every login a round trip.
 */
export function renamableEntry(symbol: string): Plugin {
  const shared = `globalThis[Symbol.for(${JSON.stringify(symbol)})]`;

  /** Of several copies on a page the first one counts, as it does for the elements' names. */
  function share(code: string, { body }: Program): string {
    const statement = body.find((node) => node.type === 'ExportNamedDeclaration');
    if (!statement) return code;
    const variables = body.flatMap((node) =>
      node.type === 'VariableDeclaration' && node.kind === 'let' ? node.declarations : [],
    );
    const fields = statement.specifiers.map(({ local, exported }) => {
      if (variables.some(({ id }) => id.type === 'Identifier' && id.name === nameOf(local))) {
        throw new Error(
          `A chunk would miss later changes of "${nameOf(local)}". Read it through a function.`,
        );
      }
      return `${nameOf(exported)}: ${nameOf(local)}`;
    });
    // Some systems drop `type="module"` from a script tag. In a function, the code runs either way.
    return `(() => { 'use strict';\n${replaced(code, statement, '')}\n${shared} ??= { ${fields.join()} };\n})();`;
  }

  function readShared(code: string, { body }: Program, entry: string): string {
    const statement = body
      .filter((node) => node.type === 'ImportDeclaration')
      .find(({ source }) => source.value === `./${entry}`);
    if (!statement) return code;
    const fields = statement.specifiers.map((specifier) => {
      if (specifier.type !== 'ImportSpecifier') throw new Error('Only named imports can be shared.');
      return `${nameOf(specifier.imported)}: ${specifier.local.name}`;
    });
    return replaced(code, statement, `const { ${fields.join()} } = ${shared};`);
  }

  return {
    name: 'renamable-entry',
    renderChunk(code, chunk, _, { chunks }) {
      const entry = Object.values(chunks).find(({ isEntry }) => isEntry)?.fileName ?? '';
      if (chunk.isEntry ? chunk.imports.length : chunk.dynamicImports.includes(entry)) {
        throw new Error(`${chunk.fileName} has an import that ties the entry to its name, or delays it.`);
      }
      const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
      return chunk.isEntry ? share(code, program) : readShared(code, program, entry);
    },
  };
}
