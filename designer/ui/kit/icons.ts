// The bundler keeps only the icons that are imported.
export * from "npm:lucide@1.91.0";
// Lucide names these two by the axis, and our commands by the way that the pixels move.
export { FlipHorizontal2 as FlipUpDown, FlipVertical2 as FlipLeftRight } from "npm:lucide@1.91.0";
