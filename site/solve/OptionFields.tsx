import type { ChangeEvent, ComponentProps, ReactNode } from "react";
import solveForm from "../generated/solve-form.json";
import type { Fields } from "./fields";

type Switch = "maximize" | "undirected";
type TextField = Exclude<keyof Fields, Switch>;

const ENCODINGS = ["windows-1251", "windows-1252", "windows-1250", "koi8-r", "ibm866", "shift_jis"];

/** Each label gives the flag too, since the solver's messages name the flags. */
export default function OptionFields(props: {
  fields: Fields;
  onChange(fields: Fields): void;
}): ReactNode {
  const { fields, onChange } = props;
  const bind = (name: TextField): ComponentProps<"input"> & ComponentProps<"select"> => ({
    value: fields[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      onChange({ ...fields, [name]: target.value }),
  });
  const field = (title: string, flag: string, control: ReactNode): ReactNode => (
    <label>
      <span>
        {title} <small>--{flag}</small>
      </span>
      {control}
    </label>
  );
  const choice = (name: TextField, values: readonly string[]): ReactNode => (
    <select {...bind(name)}>
      <option value="">as the file says</option>
      {values.map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
  );
  const amount = (name: TextField): ReactNode => (
    <input type="number" min={0} step="any" {...bind(name)} />
  );
  const tick = (name: Switch): ReactNode => (
    <input
      type="checkbox"
      checked={fields[name]}
      onChange={({ target }) => onChange({ ...fields, [name]: target.checked })}
    />
  );
  return (
    <div className="solve-options">
      {field("Problem", "problem", choice("problem", solveForm.kinds))}
      {field("Seconds", "time-limit", amount("timeLimit"))}
      {field("Flow or paths from", "source", <input {...bind("source")} />)}
      {field("Flow or paths to", "target", <input {...bind("target")} />)}
      {field("Weight column", "weight", <input {...bind("weight")} />)}
      {field("Stock length", "stock", amount("stock"))}
      {field("Saw cut", "kerf", amount("kerf"))}
      {field("Code page", "encoding", choice("encoding", ENCODINGS))}
      {field("MPS layout", "layout", choice("layout", ["free", "fixed"]))}
      {field("Maximise", "maximize", tick("maximize"))}
      {field("Both ways", "undirected", tick("undirected"))}
    </div>
  );
}
