/** The colours of the page. */
export type Theme = "light" | "dark" | "system";
