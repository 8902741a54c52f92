/** The shop's date and time of day, to the minute: in its time zone, or else in this computer's. */
export function shopMoment(zone?: string | null, now: Date | number = Date.now()): string {
  try {
    // Swedes write them as ISO 8601 does.
    const written = new Date(now).toLocaleString("sv", { timeZone: zone ?? undefined });
    return written.slice(0, 16).replace(" ", "T");
  } catch {
    return shopMoment(undefined, now); // the zone is newer than the browser
  }
}
