# A hook fails when it has changed a module. It always runs, as pre-commit does not list deleted files.
- id: build
  name: gui-image-studio build
  description: Generate all of a project's modules from its build file
  entry: gui-image-studio build --quiet
  language: python
  always_run: true
  pass_filenames: false

- id: generate
  name: gui-image-studio generate
  description: Turn a folder of images into one module; give --folder and --output as args
  entry: gui-image-studio generate --quiet
  language: python
  always_run: true
  pass_filenames: false
