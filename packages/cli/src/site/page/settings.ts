/** What the command's flags set on the picker. The names are those of the elements' properties. */
export interface PickerSettings {
  allowReturn?: string[];
  suggested?: string[];
  skipDays?: number;
  rememberDays?: number;
  handoff?: 'shibboleth' | 'third-party-login' | 'proxy';
  handoffUrl?: string;
  handoffTarget?: string;
}

/** What the command writes into the page, as JSON. */
export interface SiteSettings {
  picker: PickerSettings;
  /** For each script that loads on demand, the files that it needs. */
  chunks: Partial<Record<string, string[]>>;
}
