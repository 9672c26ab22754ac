export { shareableQuery } from './text/shareable';
