export { displayDomain } from './traits/domains';
