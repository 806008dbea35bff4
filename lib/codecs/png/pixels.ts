// imagescript's PNG decoder. Its own loader finds the wasm by `__dirname`, which a bundle lacks.
import { readPackageFile } from "../../runtime/read_package_file.ts";
import { wasmCodec } from "../wasm.ts";

interface Decoder {
  memory: WebAssembly.Memory;
  walloc(length: number): number;
  wfree(address: number): void;
  /** Gives the address of the pixels, or a negative number for a fault. */
  decode(address: number, length: number): number;
  width(): number;
  height(): number;
}

const withDecoder = wasmCodec(async () => {
  const imports = { env: { emscripten_notify_memory_growth() {} } };
  const { instance } = await WebAssembly.instantiate(await readPackageFile("png.wasm"), imports);
  return instance.exports as unknown as Decoder;
});

/** The RGBA pixels of a still PNG. */
export function unpackPixels(png: Uint8Array): Promise<Uint8ClampedArray<ArrayBuffer>> {
  return withDecoder("damaged PNG: its image data cannot be decompressed", (decoder) => {
    const input = decoder.walloc(png.length);
    new Uint8Array(decoder.memory.buffer, input, png.length).set(png);
    const output = decoder.decode(input, png.length);
    decoder.wfree(input);
    if (output < 0) throw new Error(`the decoder answered ${output}`);

    const length = decoder.width() * decoder.height() * 4;
    const pixels = new Uint8ClampedArray(decoder.memory.buffer, output, length).slice();
    decoder.wfree(output);
    return pixels;
  });
}
