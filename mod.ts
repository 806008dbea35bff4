/**
 * GUI Image Studio as a library, for Deno and Node. It never prints and never exits: it returns
 * results and throws the errors below, and long work takes `onProgress` and an `AbortSignal`.
 *
 * @module
 */

export { generate, type GenerateResult } from "./lib/generate/generate.ts";
export type { ModuleSummary } from "./lib/generate/make_module.ts";
export type { GenerateOptions, GenerateProgress, ModuleOptions } from "./lib/generate/options.ts";
export type { Sink } from "./lib/output/batch.ts";
export type { Framework, Usage } from "./lib/targets/target.ts";
export { check, type CheckResult, type ImageId } from "./lib/generate/check.ts";
export { watch, type WatchEvent } from "./lib/generate/watch.ts";

export { checkRcc, rcc, type RccCheckResult, type RccResult, watchRcc } from "./lib/qt/rcc.ts";
export type { RccOptions, RccProgress } from "./lib/qt/options.ts";
export type { RccSummary } from "./lib/qt/write_module.ts";

export type { Bitmap, Frame, Image, Rgba, Size } from "./lib/image.ts";
export { createBitmap, stillImage } from "./lib/image.ts";
export type { FormatName } from "./lib/codecs/formats.ts";
export { detectFormat } from "./lib/codecs/detect.ts";
export { decodeImage } from "./lib/decode.ts";
export { encodeImage, type EncodeOptions } from "./lib/codecs/encode.ts";

export {
  applyEffect,
  applyEffects,
  type EffectName,
  type EffectParams,
  EFFECTS,
  type EffectStep,
} from "./lib/effects/effects.ts";
export type { Effect } from "./lib/effects/definition.ts";
export type { Parameter } from "./lib/effects/parameters.ts";

export { processImages } from "./lib/process/process.ts";
export type { ProcessedFile, ProcessOptions, ProcessResult } from "./lib/process/options.ts";

export {
  createSamples,
  type SampleFile,
  type SamplesOptions,
  type SamplesResult,
} from "./lib/samples/create_samples.ts";
export type { SampleTheme, SampleType } from "./lib/samples/options.ts";

export { stockIcon } from "./lib/icons/stock.ts";
export type { StockIcon } from "./lib/icons/icon_set.ts";
export {
  type FoundIcon,
  searchIcons,
  type SearchOptions,
  type SearchResult,
} from "./lib/icons/search.ts";
export { type AddedFile, addIcons, type AddOptions, type AddResult } from "./lib/icons/add.ts";

export {
  type AppIconFile,
  type AppIconOptions,
  type AppIconResult,
  createAppIcon,
} from "./lib/app_icon/create_app_icon.ts";
export {
  appIconFiles,
  type IconFile,
  type IconSource,
  type IconStyle,
} from "./lib/app_icon/files.ts";

export {
  type Diagnosis,
  FileError,
  ImageError,
  InputError,
  LimitError,
  OptionError,
  type Problem,
  type Remedy,
  StudioError,
} from "./lib/base/errors.ts";
