# yaml-language-server: $schema=gui-image-studio.schema.json
# "gui-image-studio build" generates every module that is listed here.
version: 1

# Both are relative to this file.
assets_dir: .
output_dir: .

# One module per entry: "folder" and "qrc" are under assets_dir, and "output" under output_dir.
# An entry takes every option of "generate" or "rcc" in snake_case, such as max_size: 512x512.
resources:
  - output: embedded_images.py
    framework: tkinter
    used_in: [.] # only the images and stock icons that this code names
    folder: .
    include:
      - assets/icons # 4 images
      - assets/sounds # 1 sound
    files: ["*.ogg"] # byte for byte

# Placeholder images, made by "gui-image-studio build --samples" or, once enabled, by every build.
samples:
  enabled: false
  output: sample_images
  count: 10
  size: 64x64
