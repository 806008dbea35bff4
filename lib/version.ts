/** The product's version. Generated modules do not carry it, so an upgrade does not change them. */
export const VERSION = "2.3.0";
