interface Props {
  id?: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

/** Unseen, for a label to open. It forgets its files, so that the same one can be chosen again. */
export function FileInput({ id, multiple = true, onFiles }: Props) {
  return (
    <input
      id={id}
      type="file"
      multiple={multiple}
      className="visually-hidden"
      onChange={({ target }) => {
        const files = [...(target.files ?? [])];
        target.value = "";
        if (files.length > 0) onFiles(files);
      }}
    />
  );
}
