import { SHOPS } from "../lib/format";
import { useDialect } from "./dialect";
import { inDialect } from "./DownloadMenu";

/** A file to fill in, for each shop. */
export function TemplateLinks() {
  const [dialect] = useDialect();
  return (
    <ul className="template-links" aria-label="Templates">
      {Object.entries(SHOPS).map(([shop, label]) => (
        <li key={shop}>
          {label}:
          {Object.entries({ xlsx: "Excel", csv: "CSV" }).map(([extension, kind]) => (
            <a
              key={extension}
              href={inDialect(`/api/v1/templates/${shop}.${extension}`, dialect)}
              aria-label={`${label} template, ${kind}`}
              download
            >
              {kind}
            </a>
          ))}
        </li>
      ))}
    </ul>
  );
}
