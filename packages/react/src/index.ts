'use client';

export { useIdpHint, type UseIdpHintOptions, type UseIdpHintResult } from './hook/use-idp-hint';

export {
  DiscoveryService,
  type DiscoveryServiceProps,
} from './components/discovery-service/discovery-service';
export { HintLinkBuilder, type HintLinkBuilderProps } from './components/hint-link-builder/hint-link-builder';
export { IdpButton, type IdpButtonProps } from './components/idp-button/idp-button';
export { IdpPicker, type IdpPickerProps } from './components/idp-picker/idp-picker';

export { Picker } from './parts/picker';
export type { PickerRootProps } from './parts/root';
export type { PickerRowProps } from './parts/row';

export type { LocationInput, Row } from '@idphint/core/picker';
export type { Locale, Messages, Plural } from './i18n/locale';
