/** The shop's date and time of day, to the minute: in its time zone, or else in this computer's. */
export function shopMoment(zone?: string | null, now = new Date()): string {
  // Swedes write them as ISO 8601 does.
  const written = now.toLocaleString("sv", { timeZone: zone ?? undefined });
  return written.slice(0, 16).replace(" ", "T");
}
