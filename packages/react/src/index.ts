'use client';

export { useIdpHint, type UseIdpHintResult } from './use-idp-hint';
export type { LocationInput } from './data/use-location';
export type { UseIdpHintOptions } from './data/use-resolution';

export { DiscoveryService, type DiscoveryServiceProps } from './discovery-service';
export { HintLinkBuilder, type HintLinkBuilderProps } from './hint-link-builder';
export { IdpButton, type IdpButtonProps } from './idp-button';
export { IdpPicker, type IdpPickerProps } from './idp-picker';

export type { Row } from './picker/options';
export type { PickerRootProps } from './picker/parts/root';
export type { PickerRowProps } from './picker/parts/row';
export { Picker } from './picker/picker';

export type { Locale, Messages, Plural } from './i18n/locale';
