// `@idphint/core/picker`: the picker without its looks, for any framework or none.

export { createPicker } from './create-picker';
export { answerDiscovery } from './discovery';
export { followHint, type FollowHintOptions } from './follow-hint';
export type { PickerOptions } from './model/options';
export type { FeedCache } from './runtime/cache';
export type { Browsing, PickerState, Row } from './model/state';
export type { LocationInput } from './runtime/location';
export type { Picker } from './store';
