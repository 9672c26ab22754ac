import type { Identifier } from '@mdn/browser-compat-data';
import { Linter, type Rule } from 'eslint';
import compat from 'eslint-plugin-compat';
import esx from 'eslint-plugin-es-x';
import { basename } from 'node:path';
import {
  BROWSERS,
  childrenOf,
  data,
  findingFor,
  lacking,
  placedIn,
  type File,
  type Finding,
} from './support.ts';

/** The parser stops at ES2022. These rules are for the syntax up to that year which some browsers got late. */
const LATE_SYNTAX = {
  'es-x/no-class-static-block': data.javascript.classes?.static?.initialization_blocks,
  'es-x/no-regexp-lookbehind-assertions': data.javascript.regular_expressions?.lookbehind_assertion,
  'es-x/no-regexp-v-flag': data.javascript.builtins?.RegExp?.unicodeSets,
  'es-x/no-regexp-modifiers': data.javascript.regular_expressions?.modifier,
};

/** For each name of a method, the browsers in which no object at all has it. */
function newMethods(): Map<string, string[]> {
  const { builtins } = data.javascript;
  const owners: [string, Identifier][] = [data.api, builtins, builtins?.Intl].flatMap(childrenOf);
  // The global functions stand beside the interfaces.
  owners.push(['globalThis', data.api]);
  const methods = new Map<string, string[]>();
  for (const [key, feature] of owners.flatMap(([, owner]) => childrenOf(owner))) {
    const name = key.replace(/_static$/, '');
    const browsers = lacking(feature);
    methods.set(name, methods.get(name)?.filter((browser) => browsers.includes(browser)) ?? browsers);
  }
  return methods;
}

/** Built code has no types, so a method is judged by its name, unless the code itself defines one of that name. */
function methodRule(called: Map<string, string>, defined: Map<string, string>): Rule.RuleModule {
  return {
    create({ filename }) {
      const noteIn = (names: Map<string, string>) => (node: { name: string }) =>
        void names.set(node.name, filename);
      return {
        'CallExpression[optional=false] > MemberExpression.callee[computed=false] > .property':
          noteIn(called),
        ':matches(ObjectExpression, ClassBody) > [computed=false] > Identifier.key': noteIn(defined),
      };
    },
  };
}

/** eslint-plugin-compat knows the globals, but not all their static members. */
const staticsRule: Rule.RuleModule = {
  create: (context) => ({
    MemberExpression(node) {
      const { object, property, computed } = node;
      if (computed || object.type !== 'Identifier' || property.type !== 'Identifier') return;
      const feature =
        data.api[object.name]?.[`${property.name}_static`] ??
        data.javascript.builtins?.[object.name]?.[property.name];
      const browsers = lacking(feature).join(', ');
      if (browsers)
        context.report({ node, message: `${object.name}.${property.name} is not supported in ${browsers}` });
    },
  }),
};

/** What these scripts, which may call each other, use of newer syntax, globals and methods. */
export function findingsInScripts(files: readonly File[]): Finding[] {
  const [called, defined] = [new Map<string, string>(), new Map<string, string>()];
  const syntaxRules = Object.entries(LATE_SYNTAX).filter(([, feature]) => lacking(feature).length);
  const config: Linter.Config = {
    languageOptions: { ecmaVersion: 2022 },
    linterOptions: { noInlineConfig: true },
    plugins: {
      compat,
      'es-x': esx,
      own: { rules: { methods: methodRule(called, defined), statics: staticsRule } },
    },
    // A check in an `if` may be about anything, so guarded uses are listed by name.
    settings: { browsers: BROWSERS, lintAllEsApis: true, ignoreConditionalChecks: true },
    rules: Object.fromEntries(
      ['compat/compat', 'own/methods', 'own/statics', ...syntaxRules.map(([rule]) => rule)].map((rule) => [
        rule,
        'error',
      ]),
    ),
  };

  // ESLint passes over a file outside its folder, so each is linted under its bare name.
  const linted = files.flatMap(({ path, text }) =>
    new Linter()
      .verify(text, config, basename(path))
      .filter(({ severity }) => severity === 2)
      .map(({ message }) => ({
        name: message.replace(/ is not supported.*/, ''),
        message: `${path}: ${message}`,
      })),
  );
  const methods = newMethods();
  const foreign = [...called].filter(([name]) => !defined.has(name));
  return [
    ...linted,
    ...foreign.flatMap(([name, file]) =>
      findingFor(`.${name}()`, methods.get(name) ?? []).map(placedIn(file)),
    ),
  ];
}
