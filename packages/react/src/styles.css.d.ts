// Lets TypeScript accept the import of the stylesheet.
export {};
