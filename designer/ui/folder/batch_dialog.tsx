// Recolouring many images, or giving them an effect, with a look at the result first.
import { counted } from "../../../lib/base/wording.ts";
import type { Effect } from "../../../lib/effects/definition.ts";
import {
  applyEffect,
  type EffectName,
  EFFECTS,
  type EffectStep,
  findEffect,
} from "../../../lib/effects/effects.ts";
import { fitWithin, resize } from "../../../lib/effects/resize.ts";
import { sameSize } from "../../../lib/image.ts";
import { withEffect } from "../../editor/operations/effects.ts";
import type { Project } from "../../editor/project.ts";
import { kindOfPath } from "../../protocol/file_kinds.ts";
import type { FolderImage } from "../../protocol/messages.ts";
import { call } from "../connection/host.ts";
import { baseName } from "../connection/paths.ts";
import { EffectFields } from "../dialogs/effect.tsx";
import { Picture, shownSize } from "../files/parts/picture.tsx";
import { classes, Dialog, SelectField, showDialog, useMemo, useSignal } from "../kit/mod.ts";
import { lastEffectParams } from "../state/forms.ts";
import { runBatch } from "./batch.ts";
import { useFileSource } from "./preview_pictures.ts";

const SAMPLES = 6;
const SAMPLE_BOX = { width: 56, height: 56 };
/** A larger sample is shrunk first, or each move of a slider would take long. */
const LARGEST_SAMPLE = { width: 256, height: 256 };

export async function recolourImages(images: readonly FolderImage[]): Promise<void> {
  await askAndApply(images, findEffect("recolor"));
}

export async function applyEffectToImages(images: readonly FolderImage[]): Promise<void> {
  await askAndApply(images);
}

async function askAndApply(
  images: readonly FolderImage[],
  only?: Effect<EffectName>,
): Promise<void> {
  const step = await showDialog<EffectStep>((close) => (
    <BatchDialog
      {...{ images, only, close }}
    />
  ));
  if (!step) return;
  const effect = findEffect(step.name);
  const isRecolour = step.name === "recolor";
  const apply = (project: Project): Project => {
    const changed = withEffect(project, step);
    if (!project.otherSizes) return changed;
    if (!sameSize(changed, project)) throw new Error("its sizes would change; open it instead");
    return { ...changed, otherSizes: project.otherSizes.map(apply) };
  };
  await runBatch(images.map(({ path }) => path), {
    label: effect.label,
    done: isRecolour ? "Recoloured" : `Applied ${effect.label} to`,
    project: apply,
    svg(svg) {
      if (!isRecolour) {
        throw new Error("an SVG takes no effect but Recolour, as it would become pixels");
      }
      return call("recolourSvg", {
        svg,
        colour: String(step.params?.color ?? effect.parameters.color.default),
      });
    },
  });
}

interface Props {
  images: readonly FolderImage[];
  only?: Effect<EffectName>;
  close(step?: EffectStep): void;
}

function BatchDialog({ images, only, close }: Props) {
  const effect = useSignal(only ?? findEffect("grayscale"));
  const params = useSignal(lastEffectParams.get(effect.value.name) ?? {});
  const step = { name: effect.value.name, params: params.value };
  const vectors = step.name === "recolor"
    ? []
    : images.filter(({ path }) => kindOfPath(path) === "svg");
  const changed = images.filter((image) => !vectors.includes(image));
  const what = images.length > 1 ? counted(images.length, "image") : baseName(images[0].path);
  return (
    <Dialog
      title={`${only ? only.label : "Apply an effect to"} ${what}`}
      width={440}
      submitLabel="Apply"
      submitDisabled={changed.length === 0}
      onSubmit={() => close(step)}
      onClose={() => close()}
    >
      {changed.length > 0 && (
        <div class="samples">
          {changed.slice(0, SAMPLES).map((image) => (
            <Sample key={image.path} image={image} step={step} />
          ))}
        </div>
      )}
      <div class="form">
        {!only && (
          <SelectField
            label="Effect"
            choices={EFFECTS.map((value) => ({ value, label: value.label }))}
            value={effect.value}
            onChange={(now) => {
              effect.value = now;
              params.value = lastEffectParams.get(now.name) ?? {};
            }}
          />
        )}
        <EffectFields effect={effect.value} params={params} />
      </div>
      <p class="muted">
        {effect.value.summary} The files are changed, and their old versions go to Deleted images.
        {vectors.length > 0 &&
          ` That leaves out ${counted(vectors.length, "SVG")}, which would become pixels.`}
      </p>
    </Dialog>
  );
}

function Sample({ image, step }: { image: FolderImage; step: EffectStep }) {
  const picture = useFileSource(image.path)?.picture;
  const result = useMemo(() => {
    if (!picture) return undefined;
    const { width, height } = fitWithin(picture, LARGEST_SAMPLE);
    try {
      return applyEffect(resize(picture, width, height), step.name, step.params);
    } catch {
      // Applying it tells why.
      return undefined;
    }
  }, [picture, step.name, step.params]);
  return (
    <span
      class={classes("tile-picture", image.theme === "dark" ? "dark-background" : "background")}
    >
      {result && <Picture bitmap={result} size={shownSize(result, SAMPLE_BOX)} />}
    </span>
  );
}
