// Keeps the tests, and every program that they start, out of the user's build cache. A test of the
// cache gives its own folder, and its programs an empty value for this variable.
Deno.env.set("GUI_IMAGE_STUDIO_NO_CACHE", "1");
