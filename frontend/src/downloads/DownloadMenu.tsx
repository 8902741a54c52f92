import "./downloads.css";
import { ChevronDown, Download } from "lucide-react";
import { useEffect, useEffectEvent, useId, useRef, useState } from "react";
import { useDialect, type Dialect } from "./dialect";

export interface DownloadFile {
  label: string;
  hint: string;
  href: string;
}

const DIALECTS: Record<Dialect, string> = { comma: "1.5, 2.5", semicolon: "1,5; 2,5" };

export const inDialect = (href: string, dialect: Dialect) =>
  /\.csv($|\?)/.test(href) ? `${href}${href.includes("?") ? "&" : "?"}dialect=${dialect}` : href;

interface Props {
  label?: string;
  files: DownloadFile[];
  primary?: boolean;
}

export function DownloadMenu({ label = "Download", files, primary }: Props) {
  const [open, setOpen] = useState(false);
  const [dialect, chooseDialect] = useDialect();
  const menu = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const id = useId();

  function close() {
    setOpen(false);
    button.current?.focus();
  }

  const closeOnEscape = useEffectEvent(({ key }: KeyboardEvent) => key === "Escape" && close());
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const leave = ({ target }: Event) => menu.current?.contains(target as Node) || setOpen(false);
    addEventListener("pointerdown", leave, listening);
    addEventListener("focusin", leave, listening);
    addEventListener("keydown", (event) => closeOnEscape(event), listening);
    return () => listening.abort();
  }, [open]);

  return (
    <div ref={menu} className="download-menu">
      <button
        ref={button}
        type="button"
        className={primary ? "button primary" : "button"}
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      >
        <Download /> {label} <ChevronDown />
      </button>
      <div id={id} className="download-list" hidden={!open}>
        {files.map((file) => (
          <a key={file.label} href={inDialect(file.href, dialect)} download onClick={close}>
            {file.label} <span className="hint">{file.hint}</span>
          </a>
        ))}
        <label className="row spread hint">
          Numbers in CSV
          <select value={dialect} onChange={({ target }) => chooseDialect(target.value as Dialect)}>
            {Object.entries(DIALECTS).map(([name, sample]) => (
              <option key={name} value={name}>
                {sample} ({name}s)
              </option>
            ))}
          </select>
        </label>
      </div>
    </div>
  );
}
