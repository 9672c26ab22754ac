export { IdpButton } from '@idphint/react/views';
