version: 1
assets_dir: .
output_dir: built
resources:
  - folder: icons
    output: used/
    used_in: [names.py]
    keep: ["*"]
    sizes: [16, 24]
    slim: true
    stub: true
