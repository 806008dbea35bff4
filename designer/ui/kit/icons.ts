// The bundler keeps only the icons that are imported.
export * from "npm:lucide@1.91.0";
