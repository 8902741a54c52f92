const OWN_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const ZONES = Intl.supportedValuesOf("timeZone");

interface Props {
  zone: string | null | undefined;
  onChange: (zone: string | undefined) => void;
}

/** An optional time zone, with the browser's own offered first. */
export function ZoneChoice({ zone, onChange }: Props) {
  // The server may know a zone by a newer name than the browser does.
  const others = new Set(zone ? [...ZONES, zone].toSorted() : ZONES);
  others.delete(OWN_ZONE);
  return (
    <select
      aria-label="Time zone"
      title="With a zone, a night in which the clocks change is an hour shorter or longer"
      value={zone ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      <option value="">None: the clocks never change</option>
      <option value={OWN_ZONE}>{OWN_ZONE} (this computer’s)</option>
      {[...others].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
