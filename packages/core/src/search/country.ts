export { countryOf } from './traits/country';
