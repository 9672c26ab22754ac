// saxes is CommonJS, and an app's bundler would put its glue for that into the chunk that every page loads first.
// So the build turns it into a module of its own.
export { SaxesParser } from 'saxes';
