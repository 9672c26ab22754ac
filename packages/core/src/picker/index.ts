// `@idphint/core/picker`: the picker without its looks, for any framework or none.

export { createPicker, type Picker } from './create-picker';
export { answerDiscovery } from './discovery';
export { followHint, type FollowHintOptions } from './follow-hint';
export type { LocationInput, PickerOptions } from './options';
export type { FeedCache } from './runtime/cache';
export type { Browsing, PickerState, Row } from './state';
