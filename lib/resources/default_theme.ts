// A file of its own, as the designer's page needs it and cannot import the runtime.

/** The theme of an image that has no theme prefix. */
export const DEFAULT_THEME = "default";
