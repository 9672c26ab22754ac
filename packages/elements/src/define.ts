import { mount } from './mount';
import { attributeOf, SETTING_NAMES } from './read-settings';
import type { Kind } from './views';

/** Registers `<idp-…>`, unless another copy of this script has. */
export function define(kind: Kind): void {
  if (customElements.get(`idp-${kind}`)) return;

  class IdpElement extends HTMLElement {
    static observedAttributes = SETTING_NAMES.map(attributeOf);

    readonly #mount = mount(this, kind);

    static {
      for (const name of SETTING_NAMES) {
        Object.defineProperty(this.prototype, name, {
          get(this: IdpElement) {
            return this.#mount.get(name);
          },
          set(this: IdpElement, value: unknown) {
            this.#mount.set(name, value);
          },
        });
      }
    }

    attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
      const name = SETTING_NAMES.find((candidate) => attributeOf(candidate) === attribute);
      if (name) this.#mount.set(name, text);
    }

    connectedCallback(): void {
      // What a script has set before this one ran would hide the accessors.
      for (const name of SETTING_NAMES.filter((candidate) => Object.hasOwn(this, candidate))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        this.#mount.set(name, value);
      }
      this.#mount.update();
    }

    disconnectedCallback(): void {
      this.#mount.update();
    }
  }
  customElements.define(`idp-${kind}`, IdpElement);
}
