/**
 * Every file that is read out of an npm package at run time, by the name that it has in the `assets`
 * folder of the binaries and of our npm package.
 */
export const PACKAGE_FILES = {
  "png.wasm": "npm:imagescript@1.3.1/wasm/any/png.wasm",
  "jpeg_decoder.wasm": "npm:@jsquash/jpeg@1.6.0/codec/dec/mozjpeg_dec.wasm",
  "webp_decoder.wasm": "npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.wasm",
  "webp_encoder.wasm": "npm:@jsquash/webp@1.5.0/codec/enc/webp_enc.wasm",
  "avif_decoder.wasm": "npm:@jsquash/avif@2.1.1/codec/dec/avif_dec.wasm",
  "oxipng.wasm": "npm:@jsquash/oxipng@2.3.0/codec/pkg/squoosh_oxipng_bg.wasm",
  "oxipng.js.txt": "npm:@jsquash/oxipng@2.3.0/codec/pkg/squoosh_oxipng.js",
  "resvg.wasm": "npm:svg2png-wasm@1.4.1/svg2png_wasm_bg.wasm",
  "resvg.js.txt": "npm:svg2png-wasm@1.4.1",

  "regular.ttf": "npm:@expo-google-fonts/arimo@0.4.3/400Regular/Arimo_400Regular.ttf",
  "italic.ttf": "npm:@expo-google-fonts/arimo@0.4.3/400Regular_Italic/Arimo_400Regular_Italic.ttf",
  "bold.ttf": "npm:@expo-google-fonts/arimo@0.4.3/700Bold/Arimo_700Bold.ttf",
  "bold_italic.ttf": "npm:@expo-google-fonts/arimo@0.4.3/700Bold_Italic/Arimo_700Bold_Italic.ttf",

  "lucide.json": "npm:@iconify-json/lucide@1.2.164/icons.json",
  "lucide_tags.json": "npm:lucide-static@1.94.0/tags.json",
  "tabler.json": "npm:@iconify-json/tabler@1.2.46/icons.json",
  "mdi.json": "npm:@iconify-json/mdi@1.2.3/icons.json",
  "bi.json": "npm:@iconify-json/bi@1.2.7/icons.json",
  "fa6-solid.json": "npm:@iconify-json/fa6-solid@1.2.4/icons.json",
  "fa6-regular.json": "npm:@iconify-json/fa6-regular@1.2.4/icons.json",
  "fa6-brands.json": "npm:@iconify-json/fa6-brands@1.2.6/icons.json",
  "ph.json": "npm:@iconify-json/ph@1.2.2/icons.json",
  "material-symbols.json": "npm:@iconify-json/material-symbols@1.2.98/icons.json",
  "fluent.json": "npm:@iconify-json/fluent@1.2.60/icons.json",

  "webview_x64.so": "npm:webview-bun@2.4.0/build/libwebview-x64.so",
  "webview_arm64.so": "npm:webview-bun@2.4.0/build/libwebview-arm64.so",
  "webview.dylib": "npm:webview-bun@2.4.0/build/libwebview.dylib",
  "webview.dll": "npm:webview-bun@2.4.0/build/libwebview.dll",
} as const;

/** The name of a file from an npm package. */
export type PackageFile = keyof typeof PACKAGE_FILES;
