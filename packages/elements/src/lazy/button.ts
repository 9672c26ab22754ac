export { IdpButton } from '@idphint/react';
