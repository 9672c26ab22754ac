// A file of its own, which the build replaces with the hook itself: see tsdown.config.ts.
export { useCombobox } from 'downshift';
