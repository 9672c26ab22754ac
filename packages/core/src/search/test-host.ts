export { isTestHost } from './traits/test-host';
