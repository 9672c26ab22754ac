// The public components: the views, on the app's QueryClient.

import { DiscoveryService as DiscoveryView } from './components/discovery-service/discovery-service';
import { HintLinkBuilder as BuilderView } from './components/hint-link-builder/hint-link-builder';
import { IdpButton as ButtonView } from './components/idp-button/idp-button';
import { IdpPicker as PickerView } from './components/idp-picker/idp-picker';
import { Picker as Parts } from './parts/picker';
import { connect } from './query/connect';

/** The ready-made picker. It follows a hint, offers a short list, or offers a search. */
export const IdpPicker = /* @__PURE__ */ connect(PickerView);

/** A button that opens the picker in a dialog, or names the hinted or remembered provider. */
export const IdpButton = /* @__PURE__ */ connect(ButtonView);

/** A whole discovery page, for the SAML discovery protocol and for mod_auth_openidc. */
export const DiscoveryService = /* @__PURE__ */ connect(DiscoveryView);

/** A form that writes a hinted link. */
export const HintLinkBuilder = /* @__PURE__ */ connect(BuilderView);

const withRoot = (): typeof Parts => ({ ...Parts, Root: connect(Parts.Root) });

/** The parts of `IdpPicker`, to arrange and style freely inside `Picker.Root`. */
export const Picker = /* @__PURE__ */ withRoot();
