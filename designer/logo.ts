/** The program's icon: hills and a sun, in pixels, on a rounded square. */
export const LOGO = {
  side: 18,
  radius: 4,
  background: "#4f63ee",
  shapes: [
    { fill: "#ffd24d", d: "M12 3h2v1h1v2h-1v1h-2V6h-1V4h1z" },
    { fill: "#fff", d: "M2 15v-2h1v-1h1v-1h1v-1h1V9h1V8h1v1h1v1h1v1h1v1h1v-1h1v1h1v1h1v1h1v1z" },
  ],
} as const;
