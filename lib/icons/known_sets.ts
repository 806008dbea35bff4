// Iconify's larger sets, which `--set` can add. Those with an everyday word for a prefix are not here.
const KNOWN = new RegExp(
  `^(?:${
    ("akar-icons ant-design arcticons basil bitcoin-icons boxicons bx bxl bxs bytesize carbon " +
      "catppuccin cib cil circle-flags clarity codicon cryptocurrency dashicons devicon emojione " +
      "entypo eos-icons eva f7 fa fa6 fa7 famicons feather file-icons flagpack flat-color-icons " +
      "flowbite fluent fontisto game-icons gravity-ui gridicons grommet-icons healthicons heroicons " +
      "hugeicons humbleicons ic icomoon-free icon-park iconamoon iconoir icons8 ion la lets-icons " +
      "line-md lineicons lucide-lab majesticons material-symbols mdi-light meteocons mingcute mynaui " +
      "noto octicon openmoji pajamas pepicons ph pixelarticons proicons radix-icons ri simple-icons " +
      "simple-line-icons skill-icons solar streamline svg-spinners system-uicons tdesign teenyicons " +
      "twemoji typcn uil uim uis uit vaadin vscode-icons wi zmdi zondicons").replaceAll(" ", "|")
  })(?:-[a-z\\d]+)*$`,
);

/** Whether a built-in set's prefix is a word that other strings may start with, as in `ph:neutral`. */
export function isEverydayPrefix(prefix: string): boolean {
  return prefix === "ph" || prefix === "fluent";
}

/** Whether a prefix is that of one of these sets, or of a style of one, such as `fa-solid`. */
export function isKnownSet(prefix: string): boolean {
  return KNOWN.test(prefix);
}
