import { StudioError } from "../../../lib/base/errors.ts";
import { cString, type WindowControls } from "./system.ts";

const USER32 = {
  OpenClipboard: { parameters: ["pointer"], result: "i32" },
  EmptyClipboard: { parameters: [], result: "i32" },
  RegisterClipboardFormatA: { parameters: ["buffer"], result: "u32" },
  SetClipboardData: { parameters: ["u32", "pointer"], result: "pointer" },
  CloseClipboard: { parameters: [], result: "i32" },
} as const;

const KERNEL32 = {
  GlobalAlloc: { parameters: ["u32", "usize"], result: "pointer" },
  GlobalLock: { parameters: ["pointer"], result: "pointer" },
  GlobalUnlock: { parameters: ["pointer"], result: "i32" },
} as const;

const [CF_DIB, CF_DIBV5] = [8, 17];
const GMEM_MOVEABLE = 2;
const [BMP_FILE_HEADER, V5_HEADER] = [14, 124];

export function windowsClipboard(window: Deno.PointerValue): WindowControls["copyImage"] {
  const user32 = Deno.dlopen("user32.dll", USER32).symbols;
  const kernel32 = Deno.dlopen("kernel32.dll", KERNEL32).symbols;

  /** The clipboard takes the memory over. */
  function put(format: number, bytes: Uint8Array): void {
    const memory = kernel32.GlobalAlloc(GMEM_MOVEABLE, BigInt(bytes.length));
    if (!memory) throw new StudioError("there is no memory for the clipboard");
    new Uint8Array(
      Deno.UnsafePointerView.getArrayBuffer(kernel32.GlobalLock(memory)!, bytes.length),
    ).set(bytes);
    kernel32.GlobalUnlock(memory);
    user32.SetClipboardData(format, memory);
  }

  return ([png, bmp]) => {
    if (!user32.OpenClipboard(window)) throw new StudioError("another program holds the clipboard");
    try {
      user32.EmptyClipboard();
      put(user32.RegisterClipboardFormatA(cString("PNG")), png);
      const bitmap = bmp.subarray(BMP_FILE_HEADER);
      put(bitmap[0] === V5_HEADER ? CF_DIBV5 : CF_DIB, bitmap);
    } finally {
      user32.CloseClipboard();
    }
  };
}
