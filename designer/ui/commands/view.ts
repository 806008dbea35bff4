import type { Mirror } from "../../editor/paint/mirror.ts";
import { MAX_ZOOM, MIN_ZOOM } from "../../editor/view/viewport.ts";
import { THEMES } from "../../protocol/messages.ts";
import {
  Contrast,
  FlipHorizontal,
  FlipVertical,
  Grid3x3,
  PanelLeft,
  PanelRight,
  Scan,
  SunMoon,
  ZoomIn,
  ZoomOut,
} from "../kit/icons.ts";
import { type Command, inMenu, toggling } from "../kit/mod.ts";
import { type Background, background, BACKGROUNDS, chosenBackground } from "../state/background.ts";
import {
  folderShown,
  layersPinned,
  shownTab,
  SIDE_TABS,
  sideBarShown,
  type SideTab,
  sideTab,
} from "../state/layout.ts";
import { imageFolder } from "../state/folder.ts";
import { theme, THEME_LABELS } from "../state/theme.ts";
import { mirror } from "../state/tools.ts";
import { pixelGrid, setZoom, viewport, zoomByStep, zoomToFit } from "../state/view.ts";
import { activeDocument } from "../state/workspace.ts";

const hasImage = () => activeDocument.value !== undefined;

function mirroring(axis: keyof Mirror) {
  return {
    checked: () => mirror.value[axis],
    run: () => mirror.value = { ...mirror.value, [axis]: !mirror.value[axis] },
  };
}

export const zoomIn: Command = {
  id: "view.zoom-in",
  label: "Zoom in",
  keys: ["Mod++", "Mod+=", "+", "="],
  icon: ZoomIn,
  enabled: () => hasImage() && viewport.value.zoom < MAX_ZOOM,
  run: () => zoomByStep(1),
};

export const zoomOut: Command = {
  id: "view.zoom-out",
  label: "Zoom out",
  keys: ["Mod+-", "-"],
  icon: ZoomOut,
  enabled: () => hasImage() && viewport.value.zoom > MIN_ZOOM,
  run: () => zoomByStep(-1),
};

export const fit: Command = {
  id: "view.fit",
  label: "Fit in window",
  keys: ["Mod+0", "0"],
  icon: Scan,
  enabled: hasImage,
  run: zoomToFit,
};

export const actualSize: Command = {
  id: "view.actual-size",
  label: "Actual size",
  keys: ["Mod+1", "1"],
  enabled: hasImage,
  run: () => setZoom(1),
};

export const grid: Command = {
  id: "view.grid",
  label: "Pixel grid",
  keys: ["Mod+'", "#"],
  icon: Grid3x3,
  ...toggling(pixelGrid),
};

export const mirrorX: Command = {
  id: "view.mirror-x",
  label: "Mirror left and right",
  keys: ["Y"],
  icon: FlipHorizontal,
  ...mirroring("x"),
};

export const mirrorY: Command = {
  id: "view.mirror-y",
  label: "Mirror top and bottom",
  keys: ["Shift+Y"],
  icon: FlipVertical,
  ...mirroring("y"),
};

export const folderPanel: Command = {
  id: "view.folder",
  label: "Folder",
  keys: ["F4"],
  icon: PanelLeft,
  ...toggling(folderShown),
};

export const sideBar: Command = {
  id: "view.side-bar",
  label: "Side bar",
  keys: ["Shift+F4"],
  icon: PanelRight,
  enabled: () => hasImage() || imageFolder.value !== undefined,
  ...toggling(sideBarShown),
};

const backgrounds = (Object.keys(BACKGROUNDS) as Background[]).map((name): Command => ({
  id: `background.${name}`,
  label: BACKGROUNDS[name],
  checked: () => chosenBackground.value === name,
  run: () => chosenBackground.value = name,
}));

export const nextBackground: Command = {
  id: "view.next-background",
  label: "Next canvas background",
  keys: ["Shift+G"],
  icon: Contrast,
  enabled: hasImage,
  run() {
    const shades = ["light", "grey", "dark"] as const;
    const next =
      shades[(shades.findIndex((each) => each === background.value) + 1) % shades.length];
    // Back at the image's own shade, it follows the image again.
    chosenBackground.value = "auto";
    if (background.value !== next) chosenBackground.value = next;
  },
};

const isPinned = (tab: SideTab) => tab === "layers" && layersPinned.value;

const panels = (Object.keys(SIDE_TABS) as SideTab[]).map((tab, index): Command => ({
  id: `view.${tab}`,
  label: SIDE_TABS[tab],
  keys: [`F${6 + index}`],
  enabled: () => hasImage() && !isPinned(tab),
  checked: () => shownTab.value === tab || isPinned(tab),
  run() {
    sideTab.value = tab;
    sideBarShown.value = true;
  },
}));

const themes = THEMES.map((name): Command => ({
  id: `theme.${name}`,
  label: THEME_LABELS[name],
  checked: () => theme.value === name,
  run: () => theme.value = name,
}));

export const VIEW_COMMANDS = [
  ...inMenu("View", "zoom", [zoomIn, zoomOut, fit, actualSize]),
  ...inMenu("View", "aids", [grid, mirrorX, mirrorY]),
  ...inMenu("View", "panels", [folderPanel, sideBar, ...panels]),
  ...inMenu("View", "theme", [nextBackground, {
    id: "view.background",
    label: "Canvas background",
    items: () => backgrounds,
  }, {
    id: "view.theme",
    label: "Theme",
    icon: SunMoon,
    items: () => themes,
  }]),
];
