// Takes the place of lib/resources/cache/build_id.ts in the bundle.

/** The digest of the bundle, which is put in place of this text once the scripts are made. */
export function buildId(): string {
  return "<the digest of the bundle>";
}
