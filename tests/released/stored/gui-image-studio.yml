# yaml-language-server: $schema=gui-image-studio.schema.json
# "gui-image-studio build" generates every module that is listed here.
version: 1

# Both are relative to this file.
assets_dir: assets
output_dir: resources

# One module per entry: "folder" is under assets_dir, and "output" under output_dir.
resources:
  - folder: icons # 9 images
    output: icons.py
    # An entry takes every option of "gui-image-studio generate", in snake_case:
    # framework: qt
    # exclude: ["*_backup.*", drafts]
    # max_size: 512x512
    # optimize: true

# Placeholder images, made by "gui-image-studio build --samples" or, once enabled, by every build.
samples:
  enabled: false
  output: sample_images
  count: 10
  size: 64x64
