/** A picture of hills and a sun, in pixels. */
export function Logo({ size }: { size: number }) {
  return (
    <svg class="logo" width={size} height={size} viewBox="0 0 18 18" aria-hidden="true">
      <rect width="18" height="18" rx="4" fill="#4f63ee" />
      <path d="M12 3h2v1h1v2h-1v1h-2V6h-1V4h1z" fill="#ffd24d" />
      <path d="M2 15v-2h1v-1h1v-1h1v-1h1V9h1V8h1v1h1v1h1v1h1v1h1v-1h1v1h1v1h1v1h1v1z" fill="#fff" />
    </svg>
  );
}
