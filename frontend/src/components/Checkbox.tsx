interface Props {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** One of a `.choices` group. */
export function Checkbox({ label, checked, onChange }: Props) {
  return (
    <label>
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}
