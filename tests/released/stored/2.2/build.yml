resources:
  - { folder: assets, output: embedded_images.py, used_in: names.py, recursive: true, files: "*.ogg" }
  - { folder: assets, output: package/, used_in: names.py, recursive: true, files: "*.ogg", slim: true }
  - { folder: assets, output: typed.ts, used_in: names.py, recursive: true, files: "*.ogg" }
