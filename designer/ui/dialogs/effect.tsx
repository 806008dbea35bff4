import type { Effect } from "../../../lib/effects/definition.ts";
import type { EffectName, EffectParams } from "../../../lib/effects/effects.ts";
import type { Parameter, ParameterValue } from "../../../lib/effects/parameters.ts";
import { parseHex, toHex } from "../../editor/colour.ts";
import { applyEffectStep } from "../../editor/operations/effects.ts";
import { ColourField } from "../colour/colour_field.tsx";
import {
  CheckField,
  SelectField,
  showDialog,
  type Signal,
  SliderField,
  useSignal,
} from "../kit/mod.ts";
import { lastEffectParams } from "../state/forms.ts";
import type { OpenDocument } from "../state/workspace.ts";
import { PreviewDialog } from "./preview_dialog.tsx";

function ParameterField(
  { parameter, value, onChange }: {
    parameter: Parameter;
    value: ParameterValue;
    onChange(value: ParameterValue): void;
  },
) {
  const common = { label: parameter.label, onChange };
  switch (parameter.kind) {
    case "boolean":
      return <CheckField {...common} value={value === true} />;
    case "choice": {
      const choices = parameter.choices.map((choice) => ({ value: choice, label: choice }));
      return <SelectField {...common} value={value} choices={choices} />;
    }
    case "color":
      return (
        <ColourField
          label={parameter.label}
          colour={parseHex(String(value))!}
          onChange={(colour) => onChange(toHex(colour))}
        />
      );
    default: {
      const { min, max, step, unit, slider } = parameter;
      return (
        <SliderField
          {...common}
          {...{ min, max, step, unit, slider }}
          value={Number(value)}
        />
      );
    }
  }
}

/** The fields of an effect's values, for a form. */
export function EffectFields(
  { effect: { name, parameters }, params }: {
    effect: Effect<EffectName>;
    params: Signal<EffectParams>;
  },
) {
  return (
    <>
      {Object.entries(parameters).map(([key, parameter]) => [
        <ParameterField
          key={key}
          parameter={parameter}
          value={params.value[key] ?? parameter.default}
          onChange={(value) =>
            lastEffectParams.set(name, params.value = { ...params.value, [key]: value })}
        />,
        parameter.hint && <p key={`${key} hint`} class="form-hint">{parameter.hint}</p>,
      ])}
    </>
  );
}

function EffectDialog(
  props: { document: OpenDocument; effect: Effect<EffectName>; close(): void },
) {
  const { document: { editor }, effect: { name, label, summary, category } } = props;
  const params = useSignal(lastEffectParams.get(name) ?? {});
  const allFrames = useSignal(false);
  const { project } = editor.state;
  return (
    <PreviewDialog
      editor={editor}
      title={label}
      values={[params.value, allFrames.value]}
      change={(draft) => applyEffectStep(draft, { name, params: params.value }, allFrames.value)}
      close={props.close}
    >
      <p class="muted">{summary}</p>
      <div class="form">
        <EffectFields effect={props.effect} params={params} />
        {project.frames.length > 1 && category !== "geometry" && (
          <CheckField
            label="All frames"
            value={allFrames.value}
            onChange={(on) => allFrames.value = on}
          />
        )}
      </div>
    </PreviewDialog>
  );
}

export function showEffect(document: OpenDocument, effect: Effect<EffectName>) {
  return showDialog((close) => <EffectDialog {...{ document, effect, close }} />);
}
